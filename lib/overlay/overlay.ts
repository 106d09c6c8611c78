import buttonStyles from '../../styles/buttons.css';
import labelStyles from '../../styles/label.css';
import layerStyles from '../../styles/layer.css';
import overlayStyles from '../../styles/overlay.css';
import tokens from '../../styles/tokens.css';
import { attachStyledShadow, html, moveTo, setAttributes, setStyles } from '../dom/elements.js';
import { raise } from '../dom/top-layer.js';
import { createHoleLayers, isDisc, type Setting } from './dim/hole-layers.js';
import { clipTo } from './dim/hole-mask.js';
import { discAround, type Hole, holeFor, type Offset, type Spot } from './dim/holes.js';
import { createFitter, type Fitter } from './label/fit.js';
import {
  type ButtonSpec,
  createButton,
  createLabel,
  type Label,
  type LabelSpec,
  type Presses,
} from './label/label.js';
import { placeLabel } from './label/place.js';
import { fadeIn } from './motion.js';
import { createPaintLayer, outlineBounds } from './paint-layer.js';
import type { Rect } from './types.js';

/** Pixels between a disc's edge and what it holds. */
const DISC_MARGIN = 24;

/** One thing to show. */
export interface Scene extends LabelSpec {
  /** Clicks in the holes are kept from the page. */
  blocksHoles: boolean;
}

/** What was measured on the page for one frame. */
export interface Frame {
  spots: Spot[];
  viewport: Rect;
  /** The corner of the layer. A scrollbar or its gutter on the left moves it off that of the viewport. */
  origin: Offset;
  /** The CSS zoom that the host inherits. */
  zoom: number;
  isRightToLeft: boolean;
}

export interface OverlaySettings {
  animate: boolean;
  debug: boolean;
  /** Hears what a `shape` or `paint` function throws. */
  onError(thrown: unknown): void;
}

export interface Overlay {
  /** The element to put in the page. */
  host: HTMLElement;
  /** The outermost box. The host has none, so a wheel listener on it may never be asked. */
  layer: HTMLElement;
  presses: Presses;
  /** The label, while a scene shows. */
  readonly label: Label | undefined;
  /** What takes focus: the label, or between scenes the way out. */
  readonly dialog: HTMLElement | undefined;
  /** Puts the interface above all else in the top layer. */
  raise(): void;
  /** Sets a scene; the next `draw` morphs to it. */
  show(scene: Scene): void;
  /** Closes the holes and takes the label away, leaving one button as the way out. */
  pause(wayOut: ButtonSpec): void;
  /** Fits the scene to the page. Returns whether anything had changed. */
  draw(frame: Frame): boolean;
  destroy(): void;
}

export function createOverlay({ animate, debug, onError }: OverlaySettings): Overlay {
  const host = html('footlight-tour');
  const presses: Presses = new WeakMap();
  const sheets = createHoleLayers();
  const canvas = createPaintLayer('paint', onError);
  const outlines = createPaintLayer('debug', onError);
  const carrier = html('div', { class: 'carrier' });
  const layer = html('div', { class: 'layer', popover: 'manual' }, sheets.element, canvas.element, carrier);
  if (debug) layer.append(outlines.element);
  attachStyledShadow(host, tokens, layerStyles, buttonStyles, overlayStyles, labelStyles).append(layer);

  let look: Setting = {};
  let shown: { label: Label; fitter: Fitter } | undefined;
  let dialog: HTMLElement | undefined;
  let lastFrame = '';
  let lastAlignment = '';

  function clear(next?: HTMLElement): void {
    const moves = animate && !matchMedia('(prefers-reduced-motion: reduce)').matches;
    layer.classList.toggle('still', !moves);
    sheets.renew(moves && !!dialog);
    if (moves && next) for (const element of dialog ? [carrier] : [carrier, sheets.element]) fadeIn(element);
    dialog?.remove();
    dialog = next;
    shown = undefined;
    lastFrame = '';
    canvas.paint();
    outlines.paint();
    host.replaceChildren();
  }

  function holesFor(spots: Spot[]): Hole[] {
    try {
      const holes = spots.map((spot) => holeFor(spot, look.hole));
      const faulty = holes.find(
        (hole) => 'path' in hole && !CSS.supports('clip-path', clipTo(`${hole.path}`)),
      );
      if (faulty) throw new Error(`Footlight: "hole.shape" must return an SVG path, not "${faulty.path}".`);
      return holes;
    } catch (thrown) {
      look = { ...look, hole: { ...look.hole, shape: 'rounded' } };
      // Reported after this frame, since a listener may end the scene.
      queueMicrotask(() => onError(thrown));
      return holesFor(spots);
    }
  }

  /** Makes the layer's pixels those of the viewport, and its direction that of the page. */
  function align({ origin: [x, y], zoom, isRightToLeft }: Frame): void {
    const alignment = `${[x, y, zoom, isRightToLeft]}`;
    if (alignment === lastAlignment) return;
    lastAlignment = alignment;
    setAttributes(layer, { dir: isRightToLeft ? 'rtl' : 'ltr' });
    setStyles(layer, { zoom: `${1 / zoom}` });
    for (const element of [sheets.element, canvas.element, outlines.element, carrier]) {
      setStyles(element, { left: -x, top: -y });
    }
  }

  async function arrange(holes: Hole[], { viewport, isRightToLeft }: Frame): Promise<void> {
    const scene = shown;
    if (!scene) return;
    const layout = placeLabel({ ...scene, options: look.label ?? {}, holes, viewport, isRightToLeft });
    moveTo(carrier, layout.label.x, layout.label.y);
    if (isDisc(look)) sheets.confine(discAround([...layout.holes, layout.label], DISC_MARGIN));
    if (!debug && !look.paint) return;
    // A painter runs after this frame's drawing, since it may end the scene.
    await Promise.resolve();
    if (scene !== shown) return;
    if (debug) outlines.paint(outlineBounds, layout);
    if (look.paint) canvas.paint(look.paint, layout);
  }

  return {
    host,
    layer,
    presses,
    get label() {
      return shown?.label;
    },
    get dialog() {
      return dialog;
    },
    raise: () => raise(layer),
    show(scene) {
      const label = createLabel(scene, presses);
      clear(label.element);
      carrier.append(label.element);
      look = scene;
      shown = { label, fitter: createFitter(label, scene.label?.fit === 'shrink') };
      setAttributes(host, { class: scene.className });
      if (scene.content) host.append(scene.content);
      sheets.confine(undefined);
      sheets.style(typeof scene.overlay === 'object' ? scene.overlay : scene.overlay !== false && {});
    },
    pause(wayOut) {
      clear(layer.insertBefore(createButton(wayOut, presses), carrier));
      look = { overlay: look.overlay ?? true };
    },
    draw(frame) {
      const key = JSON.stringify(frame);
      if (key === lastFrame && !shown?.fitter.isResized()) return false;
      lastFrame = key;

      const holes = holesFor(frame.spots);
      align(frame);
      arrange(holes, frame);
      sheets.open(holes, look);
      return true;
    },
    destroy() {
      clear();
      host.remove();
    },
  };
}
