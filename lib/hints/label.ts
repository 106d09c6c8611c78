import type { Labels, Tour, TourOptions } from '../tour/types.js';
import type { Hint } from './types.js';

/** A hint's label is a tour of one step, which leaves the page undimmed. */
const DEFAULTS: TourOptions['defaults'] = {
  overlay: false,
  hitTest: 'defer',
  progress: false,
  buttons: ['next', 'close'],
  ifMissing: 'stop',
};

export interface HintLabelOptions {
  createTour(options: TourOptions): Tour;
  labels: Partial<Labels>;
  /** The person has read the hint, and closed it. */
  onClose(hint: Hint): unknown;
}

/** Shows the label of one hint at a time. */
export class HintLabel {
  #shown: { hint: Hint; tour: Tour } | undefined;

  constructor(private readonly options: HintLabelOptions) {}

  /** The hint whose label is open. */
  get hint(): Hint | undefined {
    return this.#shown?.tour.state.status === 'active' ? this.#shown.hint : undefined;
  }

  open(hint: Hint): Promise<boolean> {
    const { createTour, labels, onClose } = this.options;
    const { done = 'Got it', close = 'Close' } = labels;
    this.takeAway();
    const tour = createTour({ steps: [hint], defaults: DEFAULTS, labels: { ...labels, done, close } });
    this.#shown = { hint, tour };
    tour.on('complete', () => onClose(hint));
    // A label's own button closes it with `stop()`.
    const isClosed = (reason: string): boolean =>
      /close|escape|api/.test(reason) && this.#shown?.tour === tour;
    tour.on('stop', ({ reason }) => isClosed(reason) && onClose(hint));
    return tour.start();
  }

  close(): void {
    this.#shown?.tour.stop();
  }

  /** Unlike `close`, this does not count as the person's doing. */
  takeAway(): void {
    const tour = this.#shown?.tour;
    this.#shown = undefined;
    tour?.destroy();
  }
}
