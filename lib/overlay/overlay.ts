import buttonStyles from '../../styles/buttons.css';
import labelStyles from '../../styles/label.css';
import contentsStyles from '../../styles/label-contents.css';
import layerStyles from '../../styles/layer.css';
import overlayStyles from '../../styles/overlay.css';
import renderedStyles from '../../styles/rendered-label.css';
import tokens from '../../styles/tokens.css';
import { dropCopiesOf } from '../dom/copies.js';
import { attachStyledShadow, html, moveTo, setAttributes, setChildren, setStyles } from '../dom/elements.js';
import { allowsMotion, hasLayout } from '../dom/layout.js';
import { raise } from '../dom/top-layer.js';
import { usageError } from '../shared/errors.js';
import { isAlike } from '../shared/objects.js';
import { createHoleLayers, type HoleStyle, isDisc } from './dim/hole-layers.js';
import { clipAllBut, clipTo } from './dim/hole-mask.js';
import {
  discAround,
  type Hole,
  type HoleBounds,
  holeFor,
  holeForPopup,
  type Offset,
  overlapOf,
  type PopupBounds,
  roundedPath,
} from './dim/holes.js';
import { type ButtonSpec, type Presses, renderButton } from './label/buttons.js';
import { createFitter, type Fitter } from './label/fit.js';
import { createRenderedFitter } from './label/fit-rendered.js';
import { Label, type LabelSpec, type LabelStatus } from './label/label.js';
import { placeLabel } from './label/place.js';
import { RenderedLabel } from './label/rendered.js';
import { createPositioner, type Positioner } from './label/slide.js';
import { fadeIn } from './motion.js';
import { createPaintLayer, outlineBounds, type PaintLayer } from './paint-layer.js';
import type { Rect, Side } from './types.js';

/** Pixels between a disc's edge and what it holds. */
const DISC_MARGIN = 24;

/** All that is drawn for one step. */
export interface StepView extends LabelSpec {
  /** Clicks in the holes are kept from the page. */
  blocksHoles: boolean;
}

/** What was measured on the page for one frame. */
export interface Measurements {
  targets: HoleBounds[];
  /** What the targets have open. */
  popups: PopupBounds[];
  /** The label is to stay on its side while that has room, so as not to run from the pointer. */
  keepsSide: boolean;
  /** The part of the page that is seen. */
  viewport: Rect;
  /** How much a pinch magnifies it. */
  pinch: number;
  /** Where the person types. The label is never over it. */
  typing: Rect | undefined;
  /** The size of the page's text, where its root font does not tell. */
  textSize: number | undefined;
  /** The corner of the layer. A scrollbar or its gutter on the left moves it off that of the viewport. */
  origin: Offset;
  /** The CSS zoom that the host inherits. */
  zoom: number;
  isRightToLeft: boolean;
}

export interface OverlaySettings {
  animate: boolean;
  debug: boolean;
  /** Hears what a `shape` or `paint` function throws. The step is drawn without it. */
  onError(thrown: unknown): void;
  /** Hears why the label could not be placed. */
  onFailure(thrown: unknown): void;
}

const looksAlike = (one: HoleStyle, other: HoleStyle): boolean =>
  (['hole', 'overlay', 'label', 'pulse', 'paint', 'blocksHoles'] as const).every((key) =>
    isAlike(one[key], other[key]),
  );

function createHost(): HTMLElement {
  dropCopiesOf('footlight-tour');
  return html('footlight-tour');
}

/** The dim, its holes and the label. It draws what it is given, and knows nothing of steps or of the page. */
export class Overlay {
  /** The element to put in the page. */
  readonly host = createHost();
  /** The outermost box. The host has none, so a wheel listener on it may never be asked. */
  readonly layer = html('div', { class: 'layer', part: 'layer', popover: 'manual' });
  readonly presses: Presses = new WeakMap();
  readonly #holeLayers = createHoleLayers();
  readonly #painting: PaintLayer;
  readonly #outlines: PaintLayer;
  /** Holds the label, and is what moves. */
  readonly #carrier = html('div', { class: 'carrier' });
  /** Speaks a step whose label does not take focus. */
  readonly #announcer = html('div', { class: 'announcer', 'aria-live': 'polite' });
  #style: HoleStyle = {};
  #shown:
    | { label: Label | RenderedLabel; fitter: Fitter; positioner: Positioner; side?: Side | undefined }
    | undefined;
  #dialog: HTMLElement | undefined;
  #content: Node | undefined;
  /** The label had no words when it was to be spoken. */
  #isUnspoken = false;
  #holes: Hole[] = [];
  /** The newest placing of the label. Only its result is used. */
  #placing: Promise<void> | undefined;
  #placings = 0;
  #wantedRoom = 0;
  #lastMeasurements = '';
  #lastAlignment = '';

  constructor(private readonly settings: OverlaySettings) {
    this.#painting = createPaintLayer('paint', settings.onError);
    this.#outlines = createPaintLayer('debug', settings.onError);
    this.layer.append(this.#holeLayers.element, this.#painting.element, this.#carrier, this.#announcer);
    if (settings.debug) this.layer.append(this.#outlines.element);
    attachStyledShadow(
      this.host,
      tokens,
      layerStyles,
      buttonStyles,
      overlayStyles,
      labelStyles,
      contentsStyles,
      renderedStyles,
    ).append(this.layer);
  }

  /** The label, while a step shows. */
  get label(): Label | RenderedLabel | undefined {
    return this.#shown?.label;
  }

  /** The user's node, while that is the label. */
  get rendered(): HTMLElement | undefined {
    return this.label instanceof RenderedLabel ? this.label.element : undefined;
  }

  /** What takes focus: the label, or between steps the button that closes the tour. */
  get dialog(): HTMLElement | undefined {
    return this.#dialog;
  }

  /** The height that the label would take beside its hole, if it is short of room where it is. Otherwise 0. */
  get wantedRoom(): number {
    return this.#wantedRoom;
  }

  /** Puts the overlay above all else in the top layer. */
  raise(): void {
    raise(this.layer);
  }

  /** Sets a new step to draw; the next `draw` morphs to it. */
  show(view: StepView): void {
    const label = this.#labelFor(view);
    this.#clear(label.element);
    this.#hold(label);
    this.#apply(label, view);
  }

  /** Changes the step that shows, in place. */
  update(view: StepView): void {
    let label = this.label;
    if (!label) return;
    if (view.rendered !== this.rendered) {
      label.remove();
      label = this.#labelFor(view);
      this.#hold(label);
    }
    // Cutting the holes again makes the browser paint the page, which a change of words does not need.
    if (!looksAlike(view, this.#style)) {
      this.#holeLayers.renew(this.#moves);
      this.#painting.paint();
      this.#lastMeasurements = '';
    }
    this.#apply(label, view);
  }

  /** A rendered label shows the tour's state by itself. */
  showStatus(status: LabelStatus): void {
    if (this.label instanceof Label) this.label.showStatus(status);
  }

  /** Has a rendered label keep up with the page. One that has been empty for a frame is spoken when it is filled. */
  follow(): void {
    if (!(this.label instanceof RenderedLabel)) return;
    this.label.follow();
    if (this.#isUnspoken || !this.label.spoken) this.announce();
  }

  /** Has a screen reader say what it would if the label took focus. */
  announce(): void {
    this.#announcer.textContent = this.label?.spoken ?? '';
    this.#isUnspoken = !this.label?.spoken;
  }

  /** Whether a point of the viewport is within the bounds of a hole. */
  isInHole(x: number, y: number): boolean {
    return this.#holes.some((hole) => overlapOf(hole, { x, y, width: 1, height: 1 }) > 0);
  }

  /** Closes the holes and takes the label away, leaving one button as the way out. */
  showWaiting(wayOut: ButtonSpec): void {
    this.#clear(this.layer.insertBefore(renderButton(wayOut, this.presses), this.#carrier));
    this.#style = { overlay: this.#style.overlay ?? true };
  }

  /** Cuts the holes at once, and has the label placed before the next paint. Returns whether anything had changed. */
  draw(measurements: Measurements): boolean {
    if (!hasLayout()) return false;
    const key = JSON.stringify(measurements);
    if (key === this.#lastMeasurements && !this.#shown?.fitter.isResized()) return false;
    this.#lastMeasurements = key;

    const holes = [
      ...this.#holesFor(measurements.targets),
      ...measurements.popups.map((bounds) => holeForPopup(bounds, this.#style.hole)),
    ];
    this.#holes = holes;
    this.#align(measurements);
    // Measuring the label lays new rings out too. A slide comes after it, or the browser would restyle twice.
    this.#holeLayers.open(holes, this.#style);
    this.#placing = this.#place(holes, measurements).catch(this.settings.onFailure);
    this.#holeLayers.slide();
    return true;
  }

  /** Resolves when the label is where the last `draw` puts it. */
  async whenPlaced(): Promise<void> {
    for (let awaited: unknown; awaited !== this.#placing; ) {
      awaited = this.#placing;
      await awaited;
    }
  }

  destroy(): void {
    this.#clear();
    this.host.remove();
  }

  get #moves(): boolean {
    return this.settings.animate && allowsMotion();
  }

  #labelFor({ rendered }: StepView): Label | RenderedLabel {
    return rendered ? new RenderedLabel(rendered) : new Label(this.presses, this.#moves);
  }

  #hold(label: Label | RenderedLabel): void {
    const fitter = label instanceof Label ? createFitter(label) : createRenderedFitter(label);
    this.#carrier.append(label.frame);
    this.#dialog = label.element;
    this.#shown = { label, fitter, positioner: createPositioner() };
  }

  #apply(label: Label | RenderedLabel, view: StepView): void {
    const content = view.rendered ?? view.content;
    if (label instanceof RenderedLabel) setChildren(this.host, [label.element, label.description]);
    // A fragment is emptied by its first use.
    else if (content !== this.#content) this.host.replaceChildren(...(content ? [content] : []));
    this.#content = content;
    label.render(view);
    this.#style = view;
    setAttributes(this.host, { class: view.className });
    if (!isDisc(view)) this.#holeLayers.confine(undefined);
    this.#holeLayers.style(typeof view.overlay === 'object' ? view.overlay : view.overlay !== false && {});
  }

  #clear(nextDialog?: HTMLElement): void {
    const moves = this.#moves;
    this.layer.classList.toggle('still', !moves);
    this.#holeLayers.renew(moves && !!this.#dialog);
    if (moves && nextDialog) {
      fadeIn(this.#carrier);
      if (!this.#dialog) fadeIn(this.#holeLayers.element);
    }
    this.#announcer.replaceChildren();
    this.#isUnspoken = false;
    (this.label ?? this.#dialog)?.remove();
    this.#dialog = nextDialog;
    this.#shown = undefined;
    this.#wantedRoom = 0;
    this.#lastMeasurements = '';
    this.#painting.paint();
    this.#outlines.paint();
    this.host.replaceChildren();
    this.#content = undefined;
  }

  #holesFor(targets: HoleBounds[]): Hole[] {
    try {
      const holes = targets.map((bounds) => holeFor(bounds, this.#style.hole));
      const faulty = holes.find(
        (hole) => 'path' in hole && !CSS.supports('clip-path', clipTo(`${hole.path}`)),
      );
      if (faulty) throw usageError(`"hole.shape" must return an SVG path, not "${faulty.path}".`);
      return holes;
    } catch (thrown) {
      const hole = { ...this.#style.hole, shape: 'rounded' } as const;
      this.#style = { ...this.#style, hole };
      // Reported after this frame, since a listener may end the step.
      queueMicrotask(() => this.settings.onError(thrown));
      return targets.map((bounds) => holeFor(bounds, hole));
    }
  }

  /** Makes the layer's pixels those of the viewport, and its direction and text size those of the page. */
  #align({ origin: [x, y], zoom, textSize, isRightToLeft }: Measurements): void {
    const alignment = `${[x, y, zoom, textSize, isRightToLeft]}`;
    if (alignment === this.#lastAlignment) return;
    this.#lastAlignment = alignment;
    setAttributes(this.layer, { dir: isRightToLeft ? 'rtl' : 'ltr' });
    setStyles(this.layer, { zoom: `${1 / zoom}`, '--_page-text': textSize });
    for (const { element } of [
      this.#holeLayers,
      this.#painting,
      this.#outlines,
      { element: this.#carrier },
    ]) {
      setStyles(element, { left: -x, top: -y });
    }
  }

  async #place(holes: Hole[], measurements: Measurements): Promise<void> {
    const { viewport, keepsSide } = measurements;
    const shown = this.#shown;
    const style = this.#style;
    const placing = ++this.#placings;
    const isOvertaken = (): boolean => placing !== this.#placings || shown !== this.#shown;
    if (!shown) {
      // The way out of a wait is in the middle of what is seen.
      const { x, y, width, height } = viewport;
      if (this.#dialog) setStyles(this.#dialog, { left: x + width / 2, top: y + height / 2 });
      return;
    }
    const options = { ...style.label, ...(keepsSide && shown.side && { placement: shown.side }) };
    // A popup of the label's own would follow it if it gave way. It is in the page, so it shows through a cut.
    const firstPopup = measurements.targets.length;
    const cuts = holes.filter((_, at) => measurements.popups[at - firstPopup]?.isOverLabel);
    const avoided = holes.filter((hole) => !cuts.includes(hole));
    const placed = await placeLabel({ ...measurements, ...shown, options, holes: avoided, isOvertaken });
    if (!placed || isOvertaken()) return;
    const { layout } = placed;
    this.#wantedRoom = placed.wantedRoom;
    shown.side = layout.side;
    moveTo(this.#carrier, layout.label.x, layout.label.y);
    const cut = cuts.map((hole) =>
      roundedPath({ ...hole, x: hole.x - layout.label.x, y: hole.y - layout.label.y }),
    );
    setStyles(this.#carrier, { 'clip-path': cut.length ? clipAllBut(cut.join('')) : undefined });
    if (isDisc(style)) this.#holeLayers.confine(discAround([...layout.holes, layout.label], DISC_MARGIN));
    if (this.settings.debug) this.#outlines.paint(outlineBounds, layout);
    if (style.paint) this.#painting.paint(style.paint, layout);
  }
}
