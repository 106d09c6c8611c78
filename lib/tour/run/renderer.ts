import { addStyles } from '../../dom/elements.js';
import { isElement } from '../../dom/is-element.js';
import { hasLayout } from '../../dom/layout.js';
import { ancestors, focusedElement, interiorOf, isWithin, rootsOf } from '../../dom/tree.js';
import { isLightDismissed, isList, isModal, menuOn } from '../../overlay/holder.js';
import { mount, openMenu } from '../../overlay/mount.js';
import { type Measurements, Overlay, type StepView } from '../../overlay/overlay.js';
import { joinViewTransitions } from '../../overlay/view-transitions.js';
import { askThroughFrames } from '../../target/measure/screen.js';
import { typingField } from '../../target/measure/typing.js';
import { LIST_ROLES } from '../../target/popups/declared.js';
import { isInTheWay } from '../../target/popups/signs.js';
import type { QuickResult } from '../../target/update-scheduler.js';
import type { PageWatcher } from '../../target/watch.js';
import type { Controls } from '../extension.js';
import type { RunContext } from '../run-context.js';
import { labelsOf, letsClicksThrough } from '../steps.js';
import type { TourStep } from '../types.js';
import { trackPage } from './measure-page.js';
import type { Popup, Popups } from './popups/popups.js';
import { Rendering } from './rendering.js';
import { contentOf, statusOf, viewOf } from './step-view.js';
import { watchTopLayer } from './watch-top-layer.js';

/** A step while it is on screen. Its identity tells one showing from the next. */
export interface ShownStep {
  /** Its options as they are now. */
  readonly step: TourStep;
  /** Its main target has been found, and is the first of those that are drawn. */
  readonly hasTarget: boolean;
  /** Aborts when the step is left. */
  readonly signal: AbortSignal;
}

/** What a full update did, for the code that handles input. */
export interface Drawn {
  hasChanged: boolean;
  isNewStep: boolean;
  /** The label had focus, and has been moved. */
  hasLostFocus: boolean;
  /** The documents that the person can now use. A frame has events of its own. */
  documents: Document[];
  /** Popups that the step before has left open, over this step's targets. */
  inTheWay?: Popup[];
}

/** Keeps the overlay on top of the page and on its targets. It reads the page first, and then has the overlay write. */
export class Renderer {
  readonly overlay: Overlay;
  readonly #hearToggles: (root: Node) => void;
  readonly #unsubscribe: () => void;
  readonly #rendering: Rendering;
  #shown: ShownStep | undefined;
  #content: { from?: TourStep['content']; node?: Node | undefined } = {};
  #isAsking = false;
  /** A framework has failed to draw this step's label. */
  #hasDroppedRendered = false;
  #targets: Element[] = [];
  /** Measures again among the clips and covers that the last full update found. */
  #measure: (() => Measurements | undefined) | undefined;
  #isRightToLeft = false;
  /** The page has put something in the top layer, or may have before the tour began. */
  #needsRaising = true;
  #menu: Element | undefined;
  /** Hovering has opened a popup during this step. */
  #hasHovered = false;
  /** The page's field that was last typed in during this step. The label would jump back from under a press if it were forgotten at once. */
  #field: Element | undefined;
  #controls: Controls | undefined;

  constructor(
    private readonly context: RunContext,
    private readonly watcher: PageWatcher,
    private readonly popups: Popups,
  ) {
    const { tour, options, extension, signal, report, fail } = context;
    this.#rendering = new Rendering(context);
    this.overlay = new Overlay({
      animate: options.animate !== false,
      debug: !!options.debug,
      onError: report,
      onFailure: fail,
    });
    this.overlay.layer.classList.toggle('preview', extension.mode === 'preview');
    joinViewTransitions(this.overlay.host, signal);
    this.#hearToggles = watchTopLayer(signal, () => {
      this.#needsRaising = true;
      watcher.wake();
    });
    // Focus that goes into a frame tells only the window.
    addEventListener('blur', watcher.wake, { signal });
    document.addEventListener('selectionchange', () => this.#field && watcher.wake(), { signal });
    askThroughFrames(this.overlay.layer, signal);
    watcher.observe([]);
    this.#unsubscribe = tour.subscribe(() => this.overlay.showStatus(statusOf(context)));
  }

  /** The step on screen. It stays there after it has been left, until the next one shows or has to wait. */
  get shown(): ShownStep | undefined {
    return this.#shown;
  }

  /** The elements under the holes, the main target first. */
  get targets(): readonly Element[] {
    return this.#targets;
  }

  /** What the person can use: the targets of a step that lets clicks through, and their popups. */
  get usable(): Element[] {
    const targets = this.#shown && letsClicksThrough(this.#shown.step) ? this.#targets : [];
    return [...targets, ...this.popups.elements];
  }

  /** The app is being asked whether the person may leave. */
  get isAsking(): boolean {
    return this.#isAsking;
  }

  /** A press outside something that is lit might shut it. */
  get hasOpenMenu(): boolean {
    return this.#pagePopups.length > 0 || this.#targets.some((target) => menuOn(ancestors(target)));
  }

  /** What is open, less what a rendered label has opened. */
  get #pagePopups(): Popup[] {
    const labels = this.popups.openedFrom(this.overlay.rendered);
    return this.popups.open.filter((popup) => !labels.includes(popup));
  }

  get isRightToLeft(): boolean {
    return this.#isRightToLeft;
  }

  show(shown: ShownStep, targets: Element[]): Drawn | undefined {
    const { step } = shown;
    this.#rendering.end();
    this.#hasDroppedRendered = false;
    this.#content = {};
    const view = this.#viewOf(step);
    // The user's `content` may itself have ended the tour.
    if (shown.signal.aborted) return;
    const leftOpen = this.popups.beginStep(targets);
    // A step inside one popup, such as a submenu, needs the others around it.
    const isInPopup = leftOpen.some(({ element }) => targets.some((target) => isWithin(target, [element])));
    const inTheWay = isInPopup
      ? []
      : leftOpen.filter(({ element }) => isInTheWay(element, targets, letsClicksThrough(step)));
    this.#hasHovered = false;
    this.#shown = shown;
    return { ...this.#update(targets, view), inTheWay };
  }

  /** Takes the last step off screen until the next one is ready. */
  showWaiting(): void {
    if (!this.#shown) return;
    const { options, stop } = this.context;
    this.#shown = undefined;
    this.#rendering.end();
    this.overlay.showWaiting({ part: 'waiting', text: labelsOf(options).close, press: () => stop('close') });
  }

  /** Fits the overlay to the page as it is now. Before the first step, there is nothing to fit. */
  fullUpdate(targets: Element[]): Drawn | undefined {
    return this.overlay.dialog && this.#update(targets);
  }

  /** Only a full update can tell what an act has opened, or what has replaced a target that has lost its box. */
  quickUpdate(): QuickResult {
    if (!this.overlay.label?.spoken) this.overlay.follow();
    // The overlay has no box once the dialog or menu that it is in has shut, or has been removed.
    const hasBox = this.overlay.layer.getClientRects().length > 0;
    const isSettled = hasBox && !this.#needsRaising && !this.popups.areChanging;
    const measurements = isSettled && this.#measure?.();
    if (!measurements) return 'unsure';
    return this.overlay.draw(measurements) ? 'changed' : 'still';
  }

  /** Shows what has changed in the step on screen. Its content is kept, with all that the person has typed in it. */
  refresh(): void {
    const shown = this.#shown;
    if (!shown) return;
    const view = this.#viewOf(shown.step);
    if (shown.signal.aborted) return;
    this.overlay.update(view);
    this.overlay.showStatus(statusOf(this.context));
    // The target may be another now.
    this.watcher.wake();
  }

  /** From the next refresh, the step on screen has the ordinary label. */
  dropRendered(): void {
    this.#hasDroppedRendered = true;
    this.#rendering.end();
  }

  /** While the app is asked whether the person may leave, a dialog that it opens is lit, whatever the step says. */
  setAsking(isAsking: boolean): void {
    this.#isAsking = isAsking;
    this.#findPopups(this.overlay.rendered);
    if (isAsking) this.popups.expectDialog();
    this.watcher.wake();
  }

  addControls(controls: Controls): void {
    this.#controls = controls;
    addStyles(this.overlay.host.shadowRoot as ShadowRoot, controls.styles);
    this.overlay.layer.append(...controls.elements);
  }

  destroy(): void {
    this.#unsubscribe();
    this.#rendering.end();
    this.overlay.destroy();
  }

  #viewOf(step: TourStep): StepView {
    const rendered = this.#hasDroppedRendered ? undefined : this.#rendering.nodeFor(step);
    if (rendered) this.#content = {};
    else if (step.content !== this.#content.from)
      this.#content = { from: step.content, node: contentOf(this.context, step) };
    return viewOf(this.context, step, this.#content.node, rendered);
  }

  /** A new view is set after the page has been read, so that a new step costs one layout of the page and not two. */
  #update(targets: Element[], view?: StepView): Drawn {
    const { overlay } = this;
    const hadFocus = ancestors(focusedElement()).includes(overlay.host);
    this.#targets = targets;
    // A new label is not in the page yet.
    const label = view ? undefined : overlay.rendered;
    const popups = this.#findPopups(label);
    const hasMoved = this.#keepOnTop();
    const region = this.#shown?.hasTarget ? this.#shown.step.region : undefined;
    if (view) this.#field = undefined;
    else if (!hadFocus) this.#field = typingField() ?? this.#field;
    const lit = {
      targets,
      region,
      popups,
      overLabel: this.popups.openedFrom(label),
      field: this.#field,
      keepsSide: this.#hasHovered,
    };
    const page = trackPage(overlay, lit, () => this.#controls?.reservedHeight() ?? 0);
    this.#measure = page.measure;
    this.#isRightToLeft = page.isRightToLeft;
    const measurements = page.measure();
    if (view) {
      overlay.show(view);
      overlay.showStatus(statusOf(this.context));
    } else overlay.follow();
    const hasChanged = !!measurements && overlay.draw(measurements);
    return {
      hasChanged: hasChanged || hasMoved,
      isNewStep: !!view,
      hasLostFocus: hasMoved && hadFocus,
      documents: this.#observe(),
    };
  }

  /** Returns the popups that need a hole of their own. A rendered label may open some, as a target does. */
  #findPopups(label: Element | undefined): Popup[] {
    const step = this.#shown?.step;
    // A demo uses its targets whatever their hit test.
    const isUsable = !!step && (letsClicksThrough(step) || this.context.extension.mode === 'demo');
    const isOn = this.#isAsking || (isUsable && step.popups !== false);
    const targets = isUsable && (isOn || !label) ? this.#targets : [];
    this.popups.update(label ? [...targets, label] : targets, (isOn || !!label) && hasLayout());
    this.#hasHovered ||= this.#pagePopups.some(({ kind }) => kind === 'hovered');
    return this.popups.open.filter(
      ({ element }) => !this.#targets.includes(element) && !isWithin(element, [this.overlay.host]),
    );
  }

  /** The list of an open popup, where the overlay can be beside it. A press on the label then leaves it open for the next step. */
  #openList(): Element | undefined {
    const popup = this.#pagePopups.findLast(({ kind }) => kind === 'pressed')?.element;
    return (popup && !isList(popup) && popup.querySelector(LIST_ROLES)) || undefined;
  }

  /** Returns whether the overlay had to move. */
  #keepOnTop(): boolean {
    const { overlay } = this;
    const [target] = this.#targets;
    // A label cannot move into a popup that hangs from it. Only the browser's own modal leaves it no choice.
    const { rendered, host } = overlay;
    const isShutOut = ancestors(focusedElement()).some((one) => isModal(one) && !isWithin(host, [one]));
    if (rendered?.checkVisibility?.() && !isShutOut && this.popups.isOpenFrom(rendered)) return false;
    // Looking for a menu searches the page, so it is done only when one may have opened or closed.
    const hasMenuClosed = this.#menu && !isLightDismissed(this.#menu);
    if (this.#needsRaising || hasMenuClosed) this.#menu = openMenu(overlay.host, target);
    const hasMoved = mount(overlay, this.#menu ?? this.#openList() ?? target);
    if (this.#needsRaising && !hasMoved) overlay.raise();
    if (this.#needsRaising || hasMoved) this.context.extension.onRaise?.();
    this.#needsRaising = false;
    return hasMoved;
  }

  /** Has the watcher follow the targets. Returns the documents around them. */
  #observe(): Document[] {
    const { host, dialog } = this.overlay;
    const targets = [...this.#targets, ...this.popups.elements];
    // The host's own root can lose it, or open a menu over it.
    const holder = host.getRootNode() === document ? undefined : host.parentElement;
    this.watcher.observe(holder ? [...targets, holder] : targets, dialog);
    // A target may be a frame, or hold the one that has focus.
    const inUse = [...targets, focusedElement()].filter(isElement);
    const roots = [...rootsOf(inUse), ...targets.flatMap((target) => interiorOf(target) ?? [])];
    for (const root of roots) this.#hearToggles(root);
    const documents = roots.filter((root): root is Document => root.nodeType === Node.DOCUMENT_NODE);
    for (const page of documents) this.popups.listenIn(page);
    return documents;
  }
}
