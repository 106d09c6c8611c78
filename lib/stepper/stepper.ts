import { allStepsOf, innerStateOf, isBackEnabled, memoryOf } from '../wizard/operations.js';
import { nest } from '../wizard/plugins/nest.js';
import { persist } from '../wizard/plugins/persist.js';
import type { Cleanup, Hook, Plugin, StepName, Wizard } from '../wizard/types.js';
import { Bridge } from './bridge.js';
import { closestWizard } from './closest.js';
import { DEFAULT_LABELS } from './context.js';
import { attachControls } from './controls.js';
import { announce, BaseElement, enclosing, reflect, upgradeProperties } from './dom.js';
import { attachForm, wholeFormOf, wrappingFormsOf } from './form.js';
import { attachReactions } from './reactions.js';
import type { StepperData, StepperFrames, StepperLabels } from './types.js';
import { createView, type View } from './view.js';
import { isStepOf, stepsOf } from './wrappers.js';

/** Attributes that the stepper writes itself, and need not hear of. */
const OWN_ATTRIBUTES = /^(current|leaving|inert|aria-invalid|active|style)$/;

/**
 * A wizard's steps on screen, with a header and a bar of buttons.
 *
 * @tag footlight-stepper
 * @attr {string} active - The current step's name, both ways. It can also be set to a 0-based index.
 * @attr {'horizontal' | 'vertical'} orientation - Vertical shows the open step under its own header.
 * @attr {'tabs' | 'dots' | 'bar' | 'text' | 'none'} indicator - How the header shows progress.
 * @attr {'top' | 'bottom' | 'left' | 'right'} header - Where the header is.
 * @attr {boolean} readonly - The header takes no clicks.
 * @attr {boolean} linear - A step can be jumped to only when all before it are done or skipped.
 * @attr {boolean} validate-on-back - Validates before Back too.
 * @attr {boolean} validate-on-input - Asks `validate` at each edit, for the look of Next.
 * @attr {boolean} back-on-first - Shows Back on the first step, where it emits `footlight-return`.
 * @attr {boolean} leave-invalid - An invalid step can be left, and stays marked.
 * @attr {string} persist - A `localStorage` key under which place and values survive a reload.
 * @attr {string} hide - What to hide: any of `bar back next skip cancel`.
 * @attr {'fade' | 'cover' | 'inert'} busy - The content's look while a hook is pending.
 * @attr {'slide' | 'fade' | 'none'} transition - How steps change.
 * @attr {number} duration - The transition's milliseconds.
 * @attr {string} easing - The transition's CSS easing.
 * @attr {'horizontal' | 'vertical'} direction - The axis of a slide.
 * @attr {boolean} no-swipe - Turns swiping off.
 * @attr {string} next-label - The word on Next. Likewise `back-`, `skip-`, `cancel-` and `complete-label`.
 * @attr {string} next-icon - Text shown as Next's icon. Likewise `back-`, `skip-` and `cancel-icon`.
 * @slot - The steps, which may be wrapped in a form or another element.
 * @slot bar - Replaces the buttons.
 * @slot indicator - With `step="name"`, that step's marker.
 * @slot next-icon - Next's icon; with `step="name"`, on that step. Likewise `back-`, `skip-` and `cancel-icon`.
 * @slot complete - Shown in place of the steps at the end.
 * @fires footlight-beforechange - The step is about to change. It can be cancelled.
 * @fires footlight-change - The step has changed.
 * @fires footlight-invalid - A step failed its validation.
 * @fires footlight-transitionstart - The transition to a step begins.
 * @fires footlight-transitionend - It has ended, or was cut short.
 * @fires footlight-complete - The last step was passed.
 * @fires footlight-cancel - The person cancelled.
 * @fires footlight-return - Back was asked for on the first step.
 * @fires footlight-reset - The stepper was reset.
 * @fires footlight-orientation - The orientation changed.
 * @csspart frame - All of it.
 * @csspart header - The indicator, of any kind.
 * @csspart tabs - The list of steps.
 * @csspart item - A tab with its divider.
 * @csspart tab - A step's button. It also has its state (`upcoming`, `current`, `done`, `skipped`, `invalid`, `disabled`) and the step's classes.
 * @csspart indicator - A tab's marker or dot. It also has its state.
 * @csspart caption - A tab's two lines.
 * @csspart title - A tab's first line.
 * @csspart sublabel - A tab's second line.
 * @csspart divider - The line to the next tab.
 * @csspart summary - The current step's name and place.
 * @csspart current-title - The name in the summary.
 * @csspart place - "Step 2 of 4".
 * @csspart track - The progress bar.
 * @csspart fill - Its filled share.
 * @csspart body - The content, the messages and the bar.
 * @csspart content - Holds the steps.
 * @csspart error - The current step's problem.
 * @csspart message - What a pending hook reports.
 * @csspart bar - The row of buttons.
 * @csspart back - Back.
 * @csspart next - Next. It is also `complete` on the last step, and `not-valid` while a constraint or `validate` refuses the values.
 * @csspart skip - Skip.
 * @csspart cancel - Cancel.
 * @csspart icon - A button's icon.
 * @csspart ending - Holds the `complete` slot.
 * @cssprop --footlight-accent - Next and the progress bar.
 * @cssprop --footlight-on-accent - Text on the accent.
 * @cssprop --footlight-focus - Focus rings and the current step's marker.
 * @cssprop --footlight-done - Done markers and their dividers.
 * @cssprop --footlight-danger - Errors.
 * @cssprop --footlight-text - Text.
 * @cssprop --footlight-muted - Second lines and upcoming steps.
 * @cssprop --footlight-border - Outlines of buttons and markers.
 * @cssprop --footlight-divider - Dividers and the track.
 * @cssprop --footlight-divider-width - The width of dividers and markers' outlines.
 * @cssprop --footlight-indicator-size - A marker's size.
 * @cssprop --footlight-indicator-radius - A marker's corners.
 * @cssprop --footlight-button-radius - Buttons' corners.
 * @cssprop --footlight-gap - The space between header, content and bar.
 * @cssprop --footlight-font - The font of header and bar.
 * @cssprop --footlight-font-size - Their text size.
 * @cssprop --footlight-color-scheme - `light` or `dark`, in place of the page's.
 */
export class FootlightStepper extends BaseElement {
  /** @internal */
  static observedAttributes = ['active', 'orientation'];

  /** Runs before the stepper completes. It blocks, and what it throws is shown. */
  declare onComplete?: Hook<StepperData>;
  /** Your own keyframes, in place of `transition`. */
  declare frames?: StepperFrames;

  readonly #bridge: Bridge = new Bridge(
    this,
    () => this.#form,
    () => this.#root ?? this.#bridge.wizard,
    () => this.#render(),
  );
  readonly #view: View = createView(this);
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  readonly #next = attachControls(this, this.#view, this.#bridge);
  /** The tags of fields that may not be defined yet. */
  readonly #awaited = new Set<string>();
  #labels = DEFAULT_LABELS;
  #plugins: readonly Plugin<StepperData>[] = [];
  #unplug: Cleanup | undefined;
  /** The forms around its steps, and how to let go of each. */
  readonly #forms = new Map<HTMLFormElement, Cleanup>();
  /** The step of another stepper that this one is in. */
  #outerStep: Element | undefined;
  /** The wizard of the outermost stepper, if this one is nested. */
  #root: Wizard<StepperData> | undefined;
  #isNested = false;
  #isWaiting = false;
  #isSyncing = false;

  constructor() {
    super();
    const { wizard } = this.#bridge;
    wizard.subscribe(({ busy }) => {
      this.#isWaiting &&= busy;
      this.#render();
      // Every move is busy for an instant. Only one that outlasts its task is shown to be.
      if (busy && !this.#isWaiting) setTimeout(() => this.#showWaiting());
    });
    attachReactions(this, this.#view, this.#bridge, () => this.#isNested);
    // Validity can change with no change in the data, and a nested stepper's place decides the word on Next.
    for (const type of ['input', 'footlight-change']) this.addEventListener(type, () => this.#render());
    // On the first step, turning Back off changes nothing in the state.
    wizard.on('enable', () => this.#render());
    wizard.on('reset', () => this.#isNested || wizard.start());
  }

  /** The wizard behind it. */
  get wizard(): Wizard<StepperData> {
    // Children added a moment ago count already.
    if (this.#isSyncing) return this.#bridge.wizard;
    if (!this.#unplug) this.#sync();
    else this.#onMutations(this.#observer.takeRecords());
    return this.#bridge.wizard;
  }

  /** The current step's name. Setting it to a name or a 0-based index asks for a jump, which a guard may refuse. */
  get active(): string | undefined {
    return (this.#bridge.wizard.state.id as string | undefined) ?? this.getAttribute('active') ?? undefined;
  }
  set active(step: StepName | undefined) {
    // A number is an index even if another step has it for a name.
    const name = typeof step === 'number' ? stepsOf(this)[step]?.getAttribute('name') || `${step}` : step;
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
    upgradeProperties<FootlightStepper>(this, ['active', 'labels', 'plugins']);
    this.#observer.observe(this, { subtree: true, childList: true, attributes: true });
    // The parser has yet to add the children, and the page's script to set the hooks.
    if (document.readyState !== 'loading') queueMicrotask(() => this.#open());
    else document.addEventListener('DOMContentLoaded', () => this.#open(), { once: true });
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#observer.disconnect();
    this.#attachForms([]);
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
      const { wizard } = this;
      const isStarting = wizard.state.status === 'idle' && !this.#isNested;
      const step = this.#stepMeantBy(value);
      (isStarting ? wizard.start({ from: step }) : wizard.goTo(step))
        .catch(console.error)
        .then(() => wizard.state.busy || reflect(this, 'active', wizard.state.id as string | undefined));
    }
  }

  get #form(): HTMLFormElement | undefined {
    return this.#isNested ? undefined : wholeFormOf(this);
  }

  /** Digits are an index, unless a step has them for its name. */
  #stepMeantBy(active: string): StepName {
    const isIndex = /^\d+$/.test(active) && !this.#bridge.steps.some(({ id }) => id === active);
    return isIndex ? Number(active) : active;
  }

  #attachForms(forms: HTMLFormElement[]): void {
    for (const [form, detach] of this.#forms) {
      if (forms.includes(form)) continue;
      detach();
      this.#forms.delete(form);
    }
    const owner = {
      host: this,
      wizard: this.#bridge.wizard,
      next: this.#next,
      collect: () => this.#bridge.collect(),
      wholeForm: () => this.#form,
    };
    for (const form of forms) if (!this.#forms.has(form)) this.#forms.set(form, attachForm(form, owner));
  }

  #open(): void {
    if (!this.isConnected) return;
    this.#sync();
    const { wizard, steps } = this.#bridge;
    if (!this.#unplug || this.#outerStep !== enclosing(this, 'footlight-step')) {
      this.#plugIn();
      // Back on the page in the middle of a run: `persist` writes only once it has read.
      if (wizard.state.status !== 'idle') memoryOf(wizard)?.read();
    }
    const form = this.#form;
    this.#attachForms([...wrappingFormsOf(this), ...(form ? [form] : [])]);
    if (this.#isNested || !steps.length || wizard.state.status !== 'idle' || wizard.state.busy) return;
    const active = this.getAttribute('active');
    wizard.start({ from: active === null ? undefined : this.#stepMeantBy(active) }).catch((error) => {
      console.error(error);
      wizard.start();
    });
  }

  #plugIn(): void {
    this.#unplug?.();
    const { wizard } = this.#bridge;
    const key = this.getAttribute('persist');
    const cleanups = [...(key ? [persist({ key })] : []), ...this.#plugins].map((plugin) => plugin(wizard));

    const outerStep = enclosing(this, 'footlight-step');
    const outer = outerStep && enclosing(outerStep, 'footlight-stepper')?.wizard;
    const place =
      outer && allStepsOf(outer).find(({ step }) => 'element' in step && step.element === outerStep);
    this.#outerStep = outerStep;
    this.#isNested = !!place;
    if (outer && place) cleanups.push(nest(place.name, wizard)(outer));
    this.#root = place && closestWizard(this, { root: true });
    cleanups.push(this.#root?.on('complete', () => this.#render()));
    cleanups.push(this.#root?.on('stop', () => memoryOf(wizard)?.clear()));
    this.#unplug = () => {
      for (const cleanup of cleanups) cleanup?.();
    };
    this.#render();
  }

  #onMutations(records: MutationRecord[]): void {
    const matters = ({ target, attributeName }: MutationRecord): boolean =>
      !attributeName ||
      (!OWN_ATTRIBUTES.test(attributeName) &&
        (target === this || target.parentNode === this || isStepOf(this, target)));
    if (this.#unplug && records.some(matters)) this.#open();
    else if (records.some(({ attributeName }) => !OWN_ATTRIBUTES.test(`${attributeName}`))) this.#render();
  }

  #sync(): void {
    this.#isSyncing = true;
    this.#bridge.sync();
    this.#isSyncing = false;
    this.#render();
    for (const { localName } of this.querySelectorAll(':not(:defined)[name]:not([is])')) {
      if (!this.#awaited.has(localName))
        customElements.whenDefined(localName).then(() => this.#unplug && this.#open());
      this.#awaited.add(localName);
    }
  }

  #showWaiting(): void {
    this.#isWaiting = this.#bridge.wizard.state.busy;
    if (this.#isWaiting) this.#render();
  }

  #render(): void {
    const { wizard, steps, verdicts } = this.#bridge;
    const current = steps[wizard.state.index]?.element;
    const isRefused = !!current && verdicts.isRefused(current);
    const inner = innerStateOf(wizard);
    this.#bridge.markFields();
    this.#view.render({
      host: this,
      state: wizard.state,
      steps,
      labels: this.#labels,
      isWaiting: this.#isWaiting,
      canAbort: this.#isWaiting && isBackEnabled(wizard),
      canReturn: this.hasAttribute('back-on-first') && isBackEnabled(wizard),
      isRefused,
      isNested: this.#isNested,
      isAtEnd: wizard.state.isLast && !this.#isNested && (!inner || inner.isLast),
      isOver: (this.#root ?? wizard).state.status === 'completed',
    });
  }
}
