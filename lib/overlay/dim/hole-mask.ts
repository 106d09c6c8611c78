import { html } from '../../dom/elements.js';

/** Larger than any viewport, even a frame as tall as its content, so that a resize never shows an undimmed strip. */
const EVERYTHING = 'M-500 -500H16384V131072H-500Z';

export const clipTo = (path: string): string => `path("${path.replace(/\s+/g, ' ')}")`;

export const clipAllBut = (path: string): string => clipTo(EVERYTHING + path).replace('(', '(evenodd,');

export interface HoleMask {
  element: HTMLElement;
  /** Cuts these paths out, and returns the element that holds each. */
  cut(paths: string[]): HTMLElement[];
}

/**
 * Cuts holes out of `contents`, for the eye and for the pointer alike.
 * In one even-odd path two holes would cancel where they overlap, so each path has a nested element of its own.
 */
export function createHoleMask(...contents: Element[]): HoleMask {
  const element = html('div', { class: 'fill' }, ...contents);
  const layers = [element];
  return {
    element,
    cut(paths) {
      while (layers.length < paths.length) {
        const layer = html('div', { class: 'fill' }, ...contents);
        layers.at(-1)?.append(layer);
        layers.push(layer);
      }
      layers.forEach((layer, at) => {
        const path = paths[at];
        layer.style.clipPath = path ? clipAllBut(path) : '';
      });
      return layers;
    },
  };
}
