import { coreOf } from '../wizard/core.js';
import { nest } from '../wizard/nest.js';
import { persist } from '../wizard/persist.js';
import type { Cleanup, Hook, Plugin, Wizard } from '../wizard/types.js';
import { type Bridge, createBridge } from './bridge.js';
import { DEFAULT_LABELS } from './context.js';
import { attachControls } from './controls.js';
import { announce, BaseElement, enclosing, reflect } from './dom.js';
import { attachReactions } from './reactions.js';
import type { StepperData, StepperFrames, StepperLabels } from './types.js';
import { createView, type View } from './view.js';

/** Attributes that the stepper writes itself, and need not hear of. */
const OWN_ATTRIBUTES = /^(current|leaving|inert|aria-invalid|active|style)$/;

/**
 * A wizard's steps on screen, with a header and a bar of buttons.
 *
 * @tag footlight-stepper
 * @attr {string} active - The current step's name, both ways.
 * @attr {'horizontal' | 'vertical'} orientation - Vertical shows the open step under its own header.
 * @attr {'tabs' | 'dots' | 'bar' | 'text' | 'none'} indicator - How the header shows progress.
 * @attr {'top' | 'bottom' | 'left' | 'right'} header - Where the header is.
 * @attr {boolean} readonly - The header takes no clicks.
 * @attr {boolean} linear - A step can be jumped to only when all before it are done or skipped.
 * @attr {boolean} validate-on-back - Validates before Back too.
 * @attr {boolean} leave-invalid - An invalid step can be left, and stays marked.
 * @attr {string} persist - A `localStorage` key under which place and values survive a reload.
 * @attr {string} hide - What to hide: any of `bar back next skip cancel`.
 * @attr {'fade' | 'cover' | 'inert'} busy - The content's look while a hook is pending.
 * @attr {'slide' | 'fade' | 'none'} transition - How steps change.
 * @attr {number} duration - The transition's milliseconds.
 * @attr {string} easing - The transition's easing.
 * @attr {'horizontal' | 'vertical'} direction - The axis of a slide.
 * @attr {boolean} no-swipe - Turns swiping off.
 * @slot bar - Replaces the buttons.
 * @slot indicator - With `step="name"`, that step's marker.
 * @slot next-icon - Next's icon; with `step="name"`, on that step. Likewise `back-`, `skip-` and `cancel-icon`.
 * @slot complete - Shown in place of the steps at the end.
 */
export class FootlightStepper extends BaseElement {
  /** @internal */
  static observedAttributes = ['active', 'orientation'];

  /** Runs before the stepper completes. It blocks, and what it throws is shown. */
  declare onComplete?: Hook<StepperData>;
  /** Your own keyframes, in place of `transition`. */
  declare frames?: StepperFrames;

  readonly #bridge: Bridge = createBridge(this, () => this.#form);
  readonly #view: View = createView(this);
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  #labels = DEFAULT_LABELS;
  #plugins: readonly Plugin<StepperData>[] = [];
  #unplug: Cleanup | undefined;
  #isNested = false;
  #isWaiting = false;

  constructor() {
    super();
    const { wizard } = this.#bridge;
    wizard.subscribe(({ busy }) => {
      this.#isWaiting &&= busy;
      this.#render();
      // Every move is busy for an instant. Only one that outlasts its task is shown to be.
      if (busy && !this.#isWaiting) setTimeout(() => this.#showWaiting());
    });
    attachControls(this, this.#view.content, this.#bridge);
    attachReactions(this, this.#view.content, this.#bridge, () => this.#form);
    // Validity can change with no change in the data.
    this.addEventListener('input', () => this.#render());
    wizard.on('reset', () => this.#isNested || wizard.start());
  }

  /** The wizard behind it. */
  get wizard(): Wizard<StepperData> {
    if (this.#observer.takeRecords().length || !this.#bridge.steps.length) this.#sync();
    return this.#bridge.wizard;
  }

  /** The current step's name. Setting it asks for a jump, which a guard may refuse. */
  get active(): string | undefined {
    return (this.#bridge.wizard.state.id as string | undefined) ?? this.getAttribute('active') ?? undefined;
  }
  set active(name: string | undefined) {
    reflect(this, 'active', name);
  }

  /** The words shown. Set some of them to replace those. */
  get labels(): StepperLabels {
    return this.#labels;
  }
  set labels(labels: Partial<StepperLabels>) {
    this.#labels = { ...DEFAULT_LABELS, ...labels };
    this.#render();
  }

  /** The wizard's plugins. Setting them on a running stepper starts it again. @default [] */
  get plugins(): readonly Plugin<StepperData>[] {
    return this.#plugins;
  }
  set plugins(plugins: readonly Plugin<StepperData>[]) {
    this.#plugins = plugins;
    if (!this.#unplug) return;
    this.#plugIn();
    if (!this.#isNested) this.#bridge.wizard.start();
  }

  /** @internal */
  connectedCallback(): void {
    // A property set before the element was defined hides its setter.
    for (const name of ['active', 'labels', 'plugins'] as const) {
      const own = Object.getOwnPropertyDescriptor(this, name);
      if (own && Reflect.deleteProperty(this, name)) this[name] = own.value;
    }
    this.#observer.observe(this, { subtree: true, childList: true, attributes: true });
    // The parser has yet to add the children, and the page's script to set the hooks.
    if (document.readyState !== 'loading') queueMicrotask(() => this.#open());
    else document.addEventListener('DOMContentLoaded', () => this.#open(), { once: true });
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#observer.disconnect();
    // A stepper that is only being moved keeps its plugins.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#unplug?.();
      this.#unplug = undefined;
    });
  }

  /** @internal */
  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (!this.#unplug || old === value) return;
    if (name === 'orientation') {
      this.#render();
      announce(this, 'orientation', { orientation: value === 'vertical' ? value : 'horizontal' });
    } else if (value !== null && value !== this.active) {
      this.#bridge.collect();
      this.wizard
        .goTo(value)
        .catch(console.error)
        .then(() => this.#bridge.wizard.state.busy || reflect(this, 'active', this.active));
    }
  }

  get #form(): HTMLFormElement | undefined {
    return this.#isNested ? undefined : (this.closest('form') ?? undefined);
  }

  #open(): void {
    if (!this.isConnected) return;
    this.#sync();
    if (!this.#unplug) this.#plugIn();
    const { wizard, steps } = this.#bridge;
    if (this.#isNested || !steps.length || wizard.state.status !== 'idle' || wizard.state.busy) return;
    wizard.start({ from: this.getAttribute('active') ?? undefined }).catch((error) => {
      console.error(error);
      wizard.start();
    });
  }

  #plugIn(): void {
    this.#unplug?.();
    const { wizard } = this.#bridge;
    const key = this.getAttribute('persist');
    const cleanups = [...(key ? [persist({ key })] : []), ...this.#plugins].map((plugin) =>
      plugin(wizard),
    );

    const outerStep = enclosing(this, 'footlight-step');
    const outer = outerStep && enclosing(outerStep, 'footlight-stepper')?.wizard;
    const place =
      outer && coreOf(outer).model.all.find(({ step }) => 'element' in step && step.element === outerStep);
    this.#isNested = !!place;
    if (outer && place) cleanups.push(nest(place.name, wizard)(outer));
    this.#unplug = () => {
      for (const cleanup of cleanups) cleanup?.();
    };
  }

  #onMutations(records: MutationRecord[]): void {
    const matters = ({ target, attributeName }: MutationRecord): boolean =>
      !attributeName ||
      (!OWN_ATTRIBUTES.test(attributeName) && (target === this || target.parentNode === this));
    if (this.#unplug && records.some(matters)) this.#open();
    else if (records.some(({ attributeName }) => !OWN_ATTRIBUTES.test(`${attributeName}`))) this.#render();
  }

  #sync(): void {
    this.#bridge.sync();
    this.#render();
  }

  #showWaiting(): void {
    this.#isWaiting = this.#bridge.wizard.state.busy;
    if (this.#isWaiting) this.#render();
  }

  #render(): void {
    const { wizard, steps, markFields } = this.#bridge;
    markFields();
    this.#view.render({
      host: this,
      state: wizard.state,
      steps,
      labels: this.#labels,
      isWaiting: this.#isWaiting,
      isNested: this.#isNested,
    });
  }
}
