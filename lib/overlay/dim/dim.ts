import { html, setBounds, setStyles } from '../../dom/elements.js';
import { MORPH } from '../motion.js';
import type { OverlayOptions, Rect } from '../types.js';
import { clipAllBut, createHoleMask } from './hole-mask.js';
import {
  between,
  closed,
  type Hole,
  isOpen,
  MORPHING_HOLES,
  type Offset,
  pathsByLayer,
  roundedPath,
  shifted,
} from './holes.js';

export interface Dim {
  element: HTMLElement;
  style(options: OverlayOptions | false): void;
  /**
   * Cuts the holes. With `morph` they set off from where they are; without, a morph under way is redirected.
   * `slid` is how far the last ones have been moved since they were cut.
   */
  cut(holes: Hole[], morph: boolean, slid: Offset): void;
  /** Shrinks the dim to the disc in this square, or lets it fill the screen. */
  confine(disc: Rect | undefined): void;
}

/** The dim that a person sees. `rings` are drawn on it, and so never over a hole. */
export function createDim(rings: Element): Dim {
  const shade = html('div', { part: 'overlay', class: 'fill' });
  const mask = createHoleMask(shade, rings);
  let origins: Hole[] = [];
  let destinations: Hole[] = [];
  let morphs: Animation[] = [];

  const legs = (): [from: Hole, to: Hole][] =>
    Array.from({ length: Math.max(origins.length, destinations.length) }, (_, at) => {
      const origin = origins[at];
      const to = destinations[at] ?? closed(origin as Hole);
      return [origin && isOpen(origin) ? origin : closed(to), to];
    });

  return {
    element: mask.element,
    style(options) {
      shade.hidden = !options;
      setStyles(shade, { 'background-color': options ? options.color : undefined });
    },
    confine(disc) {
      setBounds(shade, disc);
      shade.classList.toggle('disc', !!disc);
    },
    cut(holes, morph, slid) {
      const progress = morphs[0]?.effect?.getComputedTiming().progress ?? 1;
      if (morph)
        origins = progress < 1 ? legs().map(([from, to]) => between(from, to, progress)) : destinations;
      origins = origins.map((hole) => shifted(hole, slid));
      destinations = holes.slice(0, MORPHING_HOLES);
      if (morph || progress === 1) for (const animation of morphs.splice(0)) animation.cancel();
      const layers = mask.cut([...pathsByLayer(holes), ...origins.slice(holes.length).map(() => '')]);
      if (!morph && !morphs.length) return;

      // The browser runs the morph, so no script runs on its frames. A custom path takes over at the end.
      const frames = legs().map((leg) => ({ clipPath: leg.map((hole) => clipAllBut(roundedPath(hole))) }));
      if (morph) morphs = frames.flatMap((keyframes, at) => layers[at]?.animate(keyframes, MORPH) ?? []);
      else
        for (const [at, { effect }] of morphs.entries())
          (effect as KeyframeEffect).setKeyframes(frames[at] ?? null);
    },
  };
}
