// What a person sees as one button may be a list item, a link in it and an icon in that, each with names of its own.

import type { Described } from '../types.js';
import { areSeenAsOne } from './nesting.js';

const MOST_WRAPPERS = 2;

export class PageTree {
  readonly #children = new Map<Described | undefined, Described[]>();

  constructor(readonly page: readonly Described[]) {
    for (const one of page) {
      const siblings = this.#children.get(one.parent) ?? [];
      siblings.push(one);
      this.#children.set(one.parent, siblings);
    }
  }

  /** An element, with those around it and in it that a person sees as one with it. */
  seenAsOneWith(element: Described): Described[] {
    const wrappers: Described[] = [];
    for (let outer = element.parent; outer; outer = outer.parent) {
      const isWrapper = this.#hasOneChild(outer) && wrappers.length < MOST_WRAPPERS;
      if (!isWrapper && !areSeenAsOne(outer, element)) break;
      wrappers.push(outer);
    }
    const partsOf = (outer: Described): Described[] =>
      (this.#children.get(outer) ?? [])
        .filter((inner) => this.#hasOneChild(outer) || areSeenAsOne(inner, element))
        .flatMap((inner) => [inner, ...partsOf(inner)]);
    return [element, ...wrappers, ...partsOf(element)];
  }

  /** The elements before and after the outermost wrapper that holds nothing else. */
  nextTo(element: Described): Described[] {
    const { parent } = element;
    if (parent && this.#hasOneChild(parent)) return this.nextTo(parent);
    const siblings = this.#children.get(parent) ?? [];
    const at = siblings.indexOf(element);
    return [siblings[at - 1], siblings[at + 1]].filter((one) => !!one);
  }

  firstInside(element: Described, most: number): Described[] {
    const found: Described[] = [];
    for (const child of this.#children.get(element) ?? []) {
      if (found.length === most) break;
      found.push(child, ...this.firstInside(child, most - found.length - 1));
    }
    return found;
  }

  #hasOneChild(element: Described): boolean {
    return this.#children.get(element)?.length === 1;
  }
}
