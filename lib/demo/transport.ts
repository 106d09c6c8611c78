import { html, setAttributes, setStyles, svg } from '../dom/elements.js';
import { capture, originOf } from '../dom/events.js';
import { overlaid } from '../shared/overlaid.js';
import { findTarget } from '../target/find/find.js';
import type { RunHandle } from '../tour/extension.js';
import { labelsOf, placeOf } from '../tour/steps.js';
import type { TourStep } from '../tour/types.js';
import { countedStepsOf } from '../wizard/operations.js';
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

function iconButton(name: keyof typeof ICONS, labels: DemoLabels): HTMLElement {
  const icon = svg('svg', { viewBox: '0 0 16 16', 'aria-hidden': 'true' });
  icon.append(svg('path', { d: ICONS[name] }));
  return html('button', { type: 'button', part: name, 'aria-label': labels[name] }, icon);
}

/** The bar with which a person plays, pauses and seeks. */
export class Transport {
  readonly element: HTMLElement;
  readonly #demo: Demo;
  readonly #labels: DemoLabels;
  readonly #previous: HTMLElement;
  readonly #toggle: HTMLElement;
  readonly #following: HTMLElement;
  readonly #marks = html('div', { class: 'marks' });
  /** The browser's own slider brings the keys, the dragging and the role. */
  readonly #slider = html('input', { type: 'range', min: '0' }) as HTMLInputElement;
  readonly #track = html('div', { part: 'track' }, this.#marks, this.#slider);
  readonly #speed = html('button', { type: 'button', part: 'speed' });
  #isDragging = false;

  constructor(
    private readonly run: RunHandle,
    private readonly player: Pick<Player, 'goal'>,
    private readonly options: DemoOptions,
  ) {
    const labels = overlaid(DEMO_LABELS, options.labels);
    this.#demo = run.tour as Demo;
    this.#labels = labels;
    this.#previous = iconButton('previous', labels);
    this.#toggle = iconButton('play', labels);
    this.#following = iconButton('following', labels);
    setAttributes(this.#slider, { 'aria-label': labels.track });
    const controls = [this.#previous, this.#toggle, this.#following, this.#track, this.#speed];
    this.element = html(
      'div',
      { part: 'transport', role: 'group', 'aria-label': labels.transport },
      ...controls,
    );
    this.#listen();
  }

  render(): void {
    const { state, speed } = this.#demo;
    const position = this.#position;
    const name = state.playing ? 'pause' : 'play';
    const place = this.run.guard(() => placeOf(state, labelsOf(this.options, state.step)));
    setAttributes(this.#toggle, { 'aria-label': this.#labels[name], class: 'primary' });
    setAttributes(this.#toggle.querySelector('path') as Element, { d: ICONS[name] });
    setAttributes(this.#previous, { 'aria-disabled': position === 0 && 'true' });
    setAttributes(this.#following, { 'aria-disabled': position === state.count - 1 && 'true' });
    setAttributes(this.#slider, { max: `${state.count - 1}`, 'aria-valuetext': place });
    if (!this.#isDragging) this.#slider.valueAsNumber = position;
    this.#renderMarks(position, state.count);
    this.#speed.textContent = `${speed}×`;
    setAttributes(this.#speed, { 'aria-label': `${this.#labels.speed}: ${speed}×` });
  }

  /** During a seek the bar is at the goal already, so that two quick presses go two steps. */
  get #position(): number {
    const goal = countedStepsOf(this.#demo).findIndex(({ index }) => index === this.player.goal);
    return goal < 0 ? this.#demo.state.position : goal;
  }

  /** With no way to reset the app, a step whose target has gone since, as a form does when it is sent, has nothing to show. */
  get #earlierPosition(): number {
    const before = countedStepsOf(this.#demo).slice(0, this.#position);
    const canShow = ({ target, route, prepare, onEnter }: TourStep): boolean =>
      !target || !!(route ?? prepare ?? onEnter) || !!this.run.guard(() => findTarget(target));
    // A step with no address of its own may be on the page of an earlier one.
    const isOnePage = before.every(({ step }) => !(step as TourStep).url);
    const at =
      this.options.onReset || !isOnePage ? -1 : before.findLastIndex(({ step }) => canShow(step as TourStep));
    return at < 0 ? this.#position - 1 : at;
  }

  #renderMarks(position: number, count: number): void {
    const marks = this.#marks;
    const shown = Math.min(count, MOST_MARKS);
    while (marks.children.length > shown) marks.lastChild?.remove();
    while (marks.children.length < shown) marks.append(html('span'));
    [...marks.children].forEach((mark, at) => {
      setAttributes(mark, { part: at / shown < (position + 1) / count ? 'mark reached' : 'mark' });
    });
    setStyles(this.#track, { '--_marks': `${shown}` });
  }

  #listen(): void {
    const demo = this.#demo;
    const presses = new Map<Element, () => unknown>([
      [this.#previous, () => this.#seekTo(this.#earlierPosition)],
      [this.#toggle, () => (demo.state.playing ? demo.pause() : demo.play())],
      [this.#following, () => this.#seekTo(this.#position + 1)],
      [
        this.#speed,
        () => (demo.speed = SPEEDS.find((choice) => choice > demo.speed) ?? (SPEEDS[0] as number)),
      ],
    ]);
    const { signal } = this.run;
    // The tour stops its own events at the window. Its way with buttons will not do: it drops a press that a step outlasts.
    capture(window, 'click', (event) => presses.get(originOf(event))?.(), signal);
    // A press leaves focus in the field that is being typed in.
    capture(window, 'mousedown', (event) => presses.has(originOf(event)) && event.preventDefault(), signal);
    this.#slider.addEventListener('input', (event) => {
      event.stopPropagation();
      this.#isDragging = true;
    });
    this.#slider.addEventListener('change', () => {
      this.#isDragging = false;
      this.#seekTo(this.#slider.valueAsNumber);
    });
  }

  async #seekTo(position: number): Promise<void> {
    const step = countedStepsOf(this.#demo)[position];
    const control = [this.#previous, this.#following, this.#slider].find((each) =>
      each.matches(':focus-visible'),
    );
    // The actions on the way take focus, and the person's next key is meant for the bar.
    if (step && (await this.#demo.seek(step.name))) control?.focus();
  }
}
