import type { Sight } from './elements/sight.js';
import type { Job } from './job.js';
import type { CopiedElement } from './types.js';

export type Root = Document | ShadowRoot;

/** An element on its way into a copy. Its classes, id and styles wait until the rules that are kept are known. */
export interface Entry {
  copy: CopiedElement;
  /** An element that is not rendered has none. It is an empty place among its siblings. */
  sight?: Sight;
  /** Values that the copy would not arrive at by itself, by pseudo-element. The element's own are under ''. */
  pins: Record<string, Record<string, string>>;
}

/** One document on its way into a copy. */
export class Draft {
  readonly entries = new Map<Element, Entry>();
  /** The parts of drawings that are used by reference. One may be copied into several roots. */
  readonly definitions = new Map<Element, CopiedElement[]>();
  /** The list that each root's rules go in. */
  readonly roots = new Map<Root, string[]>();
  /** The addresses of the pictures that styles draw in sight. */
  readonly pictures = new Set<string>();
  /** The `font-family` values in use. */
  readonly fonts = new Set<string>();
  /** The ids that drawings and styles refer to. */
  readonly ids = new Set<string>();

  constructor(
    readonly job: Job,
    readonly page: Document,
  ) {}
}

export function pin(entry: Entry, values: Record<string, string>, pseudo = ''): void {
  entry.pins[pseudo] = { ...entry.pins[pseudo], ...values };
}

export const valuesOf = (style: CSSStyleDeclaration, names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
