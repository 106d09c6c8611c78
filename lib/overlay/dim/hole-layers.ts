import { html, moveTo } from '../../dom/elements.js';
import type { Look } from '../types.js';
import { createClickLayer } from './click-layer.js';
import { createDim, type Dim } from './dim.js';
import { type Hole, type Offset, offsetBetween } from './holes.js';
import { drawRings } from './rings.js';

/** The layers reach this many pixels past the viewport, as overlay.css has it. */
const MOST_SLIDE = 500;

/** A step's look, and whether clicks in its holes are kept from the page. */
export type HoleStyle = Look & { blocksHoles?: boolean };

export const isDisc = ({ overlay }: Look): boolean =>
  typeof overlay === 'object' && overlay.fullscreen === false;

/** All that has holes in it: the dim, its rings, and what catches clicks. */
export interface HoleLayers extends Pick<Dim, 'element' | 'style' | 'confine'> {
  /** Makes the next `open` cut afresh, for a new step. */
  renew(morph: boolean): void;
  /** Cuts the holes, unless they have only moved together. Cutting makes the browser paint the page again. */
  open(holes: Hole[], style: HoleStyle): void;
  /** Moves the layers to where the last `open` wants their holes. */
  slide(): void;
}

export function createHoleLayers(): HoleLayers {
  const rings = html('div', { class: 'fill', 'aria-hidden': 'true' });
  const dim = createDim(rings);
  const clickLayer = createClickLayer();
  const element = html('div', { class: 'fill hole-layers' }, dim.element, clickLayer.element);
  /** The holes as they were last cut, and how far the layers have slid since. */
  let cut: Hole[] | undefined;
  let slid: Offset = [0, 0];
  let morphs = false;

  return {
    ...dim,
    element,
    renew(morph) {
      morphs = morph;
      cut = undefined;
      rings.replaceChildren();
    },
    open(holes, style) {
      const offset = cut && !isDisc(style) && offsetBetween(cut, holes);
      if (offset && Math.hypot(...offset) < MOST_SLIDE) slid = offset;
      else {
        dim.cut(holes, morphs, slid);
        clickLayer.set(holes, { dim: style.overlay !== false, holes: !!style.blocksHoles });
        drawRings(rings, holes, style.pulse);
        cut = holes;
        slid = [0, 0];
        morphs = false;
      }
    },
    slide: () => moveTo(element, ...slid),
  };
}
