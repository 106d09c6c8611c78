// The parts of an SVG that are drawn by reference, and so have no box of their own to be seen by.
import type { Draft, Root } from '../draft.js';
import { cleanValue } from '../styles/values.js';
import type { CopiedElement, CopiedNode } from '../types.js';
import { isAllowed, isDrawing, SVG } from './allowed.js';

const DEFINITIONS = 'linearGradient,radialGradient,pattern,clipPath,mask,marker,filter';

export const isDefinition = (element: Element): boolean =>
  element.namespaceURI === SVG && element.matches(`defs,symbol,${DEFINITIONS}`);

const hrefOf = (element: Element): string =>
  element.getAttribute('href') ?? element.getAttributeNS('http://www.w3.org/1999/xlink', 'href') ?? '';

export function parseSvg(text: string): Document | undefined {
  try {
    const parsed = new DOMParser().parseFromString(text, 'image/svg+xml');
    return parsed.querySelector('parsererror') ? undefined : parsed;
  } catch {
    // The page requires Trusted Types.
    return undefined;
  }
}

/** A pattern may hold words or a picture. By now, only one that something refers to has an id. */
export function dropUnusedDefinitions({ definitions }: Draft): void {
  for (const [element, copies] of definitions) {
    if (!element.matches(DEFINITIONS)) continue;
    for (const copy of copies) if (!copy.attributes?.id) copy.children = [];
  }
}

/** Copies definitions, and what `use` elements name. */
export class Drawings {
  readonly #copied = new Map<Root, Set<Element>>();
  readonly #sprites = new Map<string, Document | undefined>();

  constructor(readonly draft: Draft) {}

  attributesOf(element: Element): Record<string, string> {
    const allowed = [...element.attributes].filter(({ name }) => isAllowed(element, name));
    return Object.fromEntries(
      allowed.map(({ name, value }) => [
        name,
        element.namespaceURI === SVG && value.includes('(') ? cleanValue(value, this.draft) : value,
      ]),
    );
  }

  /** The gradients, masks and the like in a `defs`, or one of those. Shapes and symbols wait for a `use`. */
  define(element: Element, root: Root): CopiedElement {
    if (element.matches(DEFINITIONS)) return this.#copy(element, root);
    const children = [...element.children].filter((child) => child.matches(DEFINITIONS));
    return { tag: 'svg:defs', children: children.map((child) => this.#copy(child, root)) };
  }

  /** Gives a copy what its `href` names. A shape goes inside the first that uses it, where it is not drawn twice. */
  follow(element: Element, copy: CopiedElement, root: Root): void {
    const href = hrefOf(element);
    if (!href || element.localName === 'a' || !URL.canParse(href, element.baseURI)) return;
    const address = new URL(href, element.baseURI);
    if (element.matches('image,feImage')) {
      copy.attributes = { ...copy.attributes, href: this.draft.job.nameFile(address.href) };
      return;
    }
    const id = href.slice(href.indexOf('#') + 1);
    address.hash = '';
    const isLocal = href.startsWith('#') || address.href === element.ownerDocument.URL.split('#')[0];
    const source = isLocal ? (element.getRootNode() as Root) : this.#sprite(address.href);
    const target = source?.getElementById(id);
    if (!target || !isDrawing(target) || this.#isConcealed(target)) return;

    // A number of ours, because two sprites may use one id.
    const name = `fl-${this.draft.job.numberOf(`${isLocal ? '' : address.href}#${id}`)}`;
    copy.attributes = { ...copy.attributes, href: `#${name}` };
    const copied = this.#copied.get(root) ?? new Set();
    this.#copied.set(root, copied);
    if (copied.has(target)) return;
    copied.add(target);
    const shape = this.#copy(target, root);
    shape.attributes = { ...shape.attributes, id: name };
    copy.children = [...(copy.children ?? []), shape];
  }

  #isConcealed(element: Element): boolean {
    const { hide = [], mask = [] } = this.draft.job.options;
    return [...hide, ...mask].some((selector) => element.closest(selector));
  }

  #sprite(address: string): Document | undefined {
    if (!this.#sprites.has(address)) {
      const text = this.draft.job.textAt(address, 'An SVG sprite');
      const sprite = text ? parseSvg(text) : undefined;
      if (text && !sprite) this.draft.job.warn('An SVG sprite');
      this.#sprites.set(address, sprite);
    }
    return this.#sprites.get(address);
  }

  #copy(element: Element, root: Root): CopiedElement {
    const children = [...element.childNodes].flatMap((child): CopiedNode[] => {
      if (child.nodeType === Node.TEXT_NODE) return element.closest('text') ? [(child as Text).data] : [];
      const shape = child as Element;
      return isDrawing(shape) && !this.#isConcealed(shape) ? [this.#copy(shape, root)] : [];
    });
    const copy = { tag: `svg:${element.localName}`, attributes: this.attributesOf(element), children };
    this.draft.definitions.set(element, [...(this.draft.definitions.get(element) ?? []), copy]);
    this.follow(element, copy, root);
    return copy;
  }
}
