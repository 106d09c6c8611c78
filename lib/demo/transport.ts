import { html, setAttributes, setStyles, svg } from '../dom/elements.js';
import { placeOf } from '../tour/run/step-view.js';
import { capture, originOf, type Session } from '../tour/session.js';
import { overlaid } from '../tour/steps.js';
import { coreOf } from '../wizard/core.js';
import { includedSteps } from '../wizard/snapshot.js';
import type { Player } from './player.js';
import type { Demo, DemoLabels, DemoOptions } from './types.js';

const DEMO_LABELS: DemoLabels = {
  transport: 'Demo controls',
  play: 'Play',
  pause: 'Pause',
  previous: 'Previous step',
  following: 'Next step',
  track: 'Steps',
  speed: 'Speed',
};

const ICONS = {
  play: 'M5 3v10l8-5z',
  pause: 'M4.5 3.5h1.5v9H4.5zM10 3.5h1.5v9H10z',
  previous: 'M12 4v8L6.5 8zM4 4v8',
  following: 'M4 4v8l5.5-4zM12 4v8',
};

const SPEEDS = [0.5, 1, 1.5, 2];

/** With more steps than this, marks would run together. */
const MOST_MARKS = 60;

export interface Transport {
  element: HTMLElement;
  render(): void;
}

export function createTransport(session: Session, player: Player): Transport {
  const demo = session.tour as Demo;
  const labels = overlaid(DEMO_LABELS, (session.options as DemoOptions).labels);
  const presses = new Map<Element, () => unknown>();
  const steps = () => includedSteps(coreOf(demo).model);

  /** During a seek the bar is at the goal already, so that two quick presses go two steps. */
  function positionNow(): number {
    const goal = steps().findIndex(({ index }) => index === player.goal);
    return goal < 0 ? demo.state.position : goal;
  }

  function iconButton(name: keyof typeof ICONS, press: () => unknown): HTMLElement {
    const icon = svg('svg', { viewBox: '0 0 16 16', 'aria-hidden': 'true' });
    icon.append(svg('path', { d: ICONS[name] }));
    const button = html('button', { type: 'button', part: name, 'aria-label': labels[name] }, icon);
    presses.set(button, press);
    return button;
  }

  const previous = iconButton('previous', () => seekTo(positionNow() - 1));
  const toggle = iconButton('play', () => (demo.state.playing ? demo.pause() : demo.play()));
  const following = iconButton('following', () => seekTo(positionNow() + 1));
  const marks = html('div', { class: 'marks' });
  // The browser's own slider brings the keys, the dragging and the role.
  const slider = html('input', { type: 'range', min: '0', 'aria-label': labels.track }) as HTMLInputElement;
  const speed = html('button', { type: 'button', part: 'speed' });
  const track = html('div', { part: 'track' }, marks, slider);
  let isDragging = false;
  slider.addEventListener('input', (event) => {
    event.stopPropagation();
    isDragging = true;
  });
  slider.addEventListener('change', () => {
    isDragging = false;
    seekTo(slider.valueAsNumber);
  });
  presses.set(speed, () => {
    demo.speed = SPEEDS.find((choice) => choice > demo.speed) ?? (SPEEDS[0] as number);
  });

  // The tour stops its own events at the window. Its way with buttons will not do: it drops a press that a step outlasts.
  capture(window, 'click', (event) => presses.get(originOf(event))?.(), session.signal);
  // A press leaves focus in the field that is being typed in.
  capture(
    window,
    'mousedown',
    (event) => presses.has(originOf(event)) && event.preventDefault(),
    session.signal,
  );

  async function seekTo(position: number): Promise<void> {
    const entry = steps()[position];
    const control = [previous, following, slider].find((control) => control.matches(':focus-visible'));
    // The actions on the way take focus, and the person's next key is meant for the bar.
    if (entry && (await demo.seek(entry.name))) control?.focus();
  }

  return {
    element: html(
      'div',
      { part: 'transport', role: 'group', 'aria-label': labels.transport },
      previous,
      toggle,
      following,
      track,
      speed,
    ),
    render() {
      const { playing, count } = demo.state;
      const position = positionNow();
      const name = playing ? 'pause' : 'play';
      setAttributes(toggle, { 'aria-label': labels[name], class: 'primary' });
      setAttributes(toggle.querySelector('path') as Element, { d: ICONS[name] });
      setAttributes(previous, { 'aria-disabled': position === 0 && 'true' });
      setAttributes(following, { 'aria-disabled': position === count - 1 && 'true' });
      setAttributes(slider, { max: `${count - 1}`, 'aria-valuetext': placeOf(session) });
      if (!isDragging) slider.valueAsNumber = position;
      const shown = Math.min(count, MOST_MARKS);
      while (marks.children.length > shown) marks.lastChild?.remove();
      while (marks.children.length < shown) marks.append(html('span'));
      [...marks.children].forEach((mark, at) => {
        setAttributes(mark, { part: at / shown < (position + 1) / count ? 'mark reached' : 'mark' });
      });
      setStyles(track, { '--_marks': `${shown}` });
      speed.textContent = `${demo.speed}×`;
      setAttributes(speed, { 'aria-label': `${labels.speed}: ${speed.textContent}` });
    },
  };
}
