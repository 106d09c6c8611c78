import { html, setAttributes, setStyles, svg } from '../overlay/dom.js';
import { coreOf } from '../wizard/core.js';
import { includedSteps } from '../wizard/snapshot.js';
import type { Demo, DemoLabels } from './types.js';

export const DEMO_LABELS: DemoLabels = {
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
  presses: Map<HTMLElement, () => unknown>;
  render(): void;
}

export function createTransport(demo: Demo, labels: DemoLabels, placeOf: () => string): Transport {
  const presses = new Map<HTMLElement, () => unknown>();

  function iconButton(name: keyof typeof ICONS, press: () => unknown): HTMLElement {
    const icon = svg('svg', { viewBox: '0 0 16 16', 'aria-hidden': 'true' });
    icon.append(svg('path', { d: ICONS[name] }));
    const button = html('button', { type: 'button', part: name, 'aria-label': labels[name] }, icon);
    presses.set(button, press);
    return button;
  }

  const previous = iconButton('previous', () => seekTo(demo.state.position - 1));
  const toggle = iconButton('play', () => (demo.state.playing ? demo.pause() : demo.play()));
  const following = iconButton('following', () => seekTo(demo.state.position + 1));
  const marks = html('div', { class: 'marks' });
  // The browser's own slider brings the keys, the dragging and the role.
  const slider = html('input', { type: 'range', min: '0', 'aria-label': labels.track }) as HTMLInputElement;
  const speed = html('button', { type: 'button', part: 'speed' });
  const track = html('div', { part: 'track' }, marks, slider);
  slider.addEventListener('change', () => seekTo(slider.valueAsNumber));
  presses.set(speed, () => {
    demo.speed = SPEEDS.find((choice) => choice > demo.speed) ?? (SPEEDS[0] as number);
  });

  function seekTo(position: number): void {
    const entry = includedSteps(coreOf(demo).model)[position];
    if (entry) demo.seek(entry.name);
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
    presses,
    render() {
      const { playing, position, count, isFirst, isLast } = demo.state;
      const name = playing ? 'pause' : 'play';
      setAttributes(toggle, { 'aria-label': labels[name], class: 'primary' });
      setAttributes(toggle.querySelector('path') as Element, { d: ICONS[name] });
      setAttributes(previous, { 'aria-disabled': isFirst && 'true' });
      setAttributes(following, { 'aria-disabled': isLast && 'true' });
      setAttributes(slider, { max: `${count - 1}`, 'aria-valuetext': placeOf() });
      slider.valueAsNumber = position;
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
