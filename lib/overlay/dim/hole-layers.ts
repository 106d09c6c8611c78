import { html, moveTo } from '../../dom/elements.js';
import type { Look } from '../types.js';
import { createClickLayer } from './click-layer.js';
import { createDim, type Dim } from './dim.js';
import { type Hole, type Offset, offsetBetween } from './holes.js';
import { drawRings } from './rings.js';

/** The sheets reach this many pixels past the viewport, as overlay.css has it. */
const MOST_SLIDE = 500;

/** A scene's look, and whether clicks in its holes are kept from the page. */
export type Setting = Look & { blocksHoles?: boolean };

export const isDisc = ({ overlay }: Look): boolean =>
  typeof overlay === 'object' && overlay.fullscreen === false;

/** All that has holes in it: the dim, its rings, and what catches clicks. */
export interface HoleLayers extends Pick<Dim, 'element' | 'style' | 'confine'> {
  /** Makes the next `open` cut afresh, for a new scene. */
  renew(morph: boolean): void;
  open(holes: Hole[], setting: Setting): void;
}

export function createHoleLayers(): HoleLayers {
  const halo = html('div', { class: 'fill', 'aria-hidden': 'true' });
  const dim = createDim(halo);
  const clickLayer = createClickLayer();
  const element = html('div', { class: 'fill sheets' }, dim.element, clickLayer.element);
  /** The holes as they were last cut, and how far the sheets have slid since. */
  let cut: Hole[] | undefined;
  let slid: Offset = [0, 0];
  let morphs = false;

  return {
    ...dim,
    element,
    renew(morph) {
      morphs = morph;
      cut = undefined;
      halo.replaceChildren();
    },
    open(holes, setting) {
      // Cutting makes the browser paint the page again. Holes that have only moved together are slid instead.
      const offset = cut && !isDisc(setting) && offsetBetween(cut, holes);
      if (offset && Math.hypot(...offset) < MOST_SLIDE) slid = offset;
      else {
        dim.cut(holes, morphs, slid);
        clickLayer.set(holes, { dim: setting.overlay !== false, holes: !!setting.blocksHoles });
        drawRings(halo, holes, setting.pulse);
        cut = holes;
        slid = [0, 0];
        morphs = false;
      }
      moveTo(element, ...slid);
    },
  };
}
