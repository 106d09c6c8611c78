import previewStyles from '../../styles/editor-preview.css';
import { addStyles } from '../dom/elements.js';
import { lateOf } from '../shared/late.js';
import { createExtendedTour } from '../tour/eager.js';
import type { RunHandle, TourExtension } from '../tour/extension.js';
import { prepareSteps } from '../tour/prepare-steps.js';
import type { Tour, TourOptions, TourStep } from '../tour/types.js';

/** A step as it looks, without what would take it anywhere else, make it wait, or act on the app. */
function still(step: TourStep, hasTarget: boolean): TourStep {
  const {
    id: _id,
    url: _url,
    route: _route,
    prepare: _prepare,
    advanceOn: _advanceOn,
    delay: _delay,
    target,
    ...rest
  } = step;
  return { ...rest, ...(hasTarget && target && { target }), popups: false, wait: Infinity };
}

/** Draws the chosen step with the real engine. It takes no clicks, keys or focus. */
export class Preview {
  #tour: Tour | undefined;
  #run: RunHandle | undefined;
  /** The tour's own options, which cannot change while it runs. */
  #settings = '';
  #styledRoot: Node | undefined;

  /** `onDrawn` hears each time that the overlay has come to the top, or shows another step. */
  constructor(private readonly onDrawn: () => void) {}

  get label(): HTMLElement | undefined {
    return this.#run?.label;
  }

  /** A step whose target is not there is drawn in the middle. */
  show(options: TourOptions, index: number, hasTarget: boolean): void {
    const steps = prepareSteps(options).map((step, at) => still(step, at === index && hasTarget));
    const { labels = {}, animate = true, debug = false } = options;
    const settings = JSON.stringify([labels, lateOf(labels)?.name, animate, debug]);
    if (settings !== this.#settings) this.hide();
    this.#settings = settings;
    if (this.#tour) this.#tour.setSteps(steps);
    else {
      const extension: TourExtension = {
        mode: 'preview',
        onRun: (run) => (this.#run = run),
        onTakeover: () => {},
        onRaise: this.onDrawn,
      };
      this.#tour = createExtendedTour({ steps, labels, animate, debug }, extension);
      this.#tour.on('show', () => this.#onShown());
    }
    const { status, index: shown } = this.#tour.state;
    if (status !== 'active' || shown !== index) this.#tour.start({ from: index });
  }

  #onShown(): void {
    const root = this.label?.getRootNode();
    if (root instanceof ShadowRoot && root !== this.#styledRoot)
      this.#styledRoot = addStyles(root, previewStyles);
    this.onDrawn();
  }

  hide(): void {
    this.#tour?.destroy();
    this.#tour = this.#run = undefined;
  }
}
