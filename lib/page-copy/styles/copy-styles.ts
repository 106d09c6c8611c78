// Keeps the rules that style something rendered, and gives each element only the names that those go by.
import { type Draft, type Entry, pin, type Root, valuesOf } from '../draft.js';
import type { CopiedElement } from '../types.js';
import { asDeclarations, Declarations, declarationsOf, unspelledIn } from './declarations.js';
import { Fonts } from './fonts.js';
import { byTrait, type Names, query, rewriteSelector, selectorsIn, subjectsOf, TRAITS } from './selectors.js';
import { type FlatRule, Sheets } from './sheets.js';
import { addressesIn, cleanValue, resolve } from './values.js';

/** Text that can be written only once it is known which custom properties are used. */
type Later = () => string | undefined;

/** The parts of a field or a scroll bar, whose computed styles cannot be asked for. */
const BROWSER_PART = /^::(-webkit-|file-selector|picker|checkmark|backdrop)/;

class Styles {
  readonly #declarations: Declarations;
  readonly #fonts: Fonts;
  readonly #traits = new Map<Element, number[]>();
  readonly #tried = new Set<string>();
  readonly #names: Names;
  /** By the number of the trait that they go by. */
  readonly #pinnedRules = new Map<Node, Map<number, Later>>();

  constructor(readonly draft: Draft) {
    this.#declarations = new Declarations(draft);
    this.#fonts = new Fonts(draft);
    this.#names = { classes: new Set(), ids: draft.ids, trait: (selector) => this.#tryTrait(selector) };
  }

  copy(): void {
    const { draft } = this;
    const sheets = new Sheets(draft);
    const rules = new Map<Root, Later[]>();
    for (const root of draft.roots.keys()) {
      rules.set(
        root,
        [...sheets.rulesIn(root)].flatMap((rule) => this.#rule(rule, root) ?? []),
      );
    }
    const inline = new Map<CopiedElement, Later>();
    for (const [element, entry] of draft.entries) {
      inline.set(entry.copy, this.#inline(element, entry));
      this.#pinParts(element, entry);
    }
    for (const [element, copies] of draft.definitions) {
      const own = declarationsOf((element as SVGElement).style);
      this.#declarations.note(own);
      for (const copy of copies) inline.set(copy, () => this.#declarations.write(own));
    }
    for (const copy of inline.keys()) this.#declarations.use(Object.values(copy.attributes ?? {}).join(' '));

    for (const [root, list] of draft.roots) {
      const all = [...(rules.get(root) ?? []), ...(this.#pinnedRules.get(root)?.values() ?? [])];
      for (const text of all.map((write) => write())) if (text) list.push(text);
    }
    for (const [copy, write] of inline) setAttribute(copy, 'style', write());
    for (const [element, { copy }] of draft.entries) this.#name(element, copy);
    for (const [element, copies] of draft.definitions) for (const copy of copies) this.#name(element, copy);
    this.#fonts.warnOfTheRest();
  }

  #tryTrait(selector: string): number {
    const number = this.draft.job.numberOf(selector);
    if (this.#tried.has(selector)) return number;
    this.#tried.add(selector);
    for (const root of this.draft.roots.keys()) {
      for (const element of query(root, selector)) this.#addTrait(element, number);
    }
    return number;
  }

  #addTrait(element: Element, number: number): void {
    this.#traits.set(element, [...(this.#traits.get(element) ?? []), number]);
  }

  #name(element: Element, copy: CopiedElement): void {
    const { classes, ids } = this.#names;
    setAttribute(copy, 'class', [...element.classList].filter((name) => classes.has(name)).join(' '));
    const id = element.getAttribute('id');
    if (id && ids.has(id) && !copy.attributes?.id) setAttribute(copy, 'id', id);
    setAttribute(copy, TRAITS, this.#traits.get(element)?.join(' '));
  }

  #rule(rule: FlatRule, root: Root): Later | undefined {
    const body = this.#body(rule, root);
    if (!body) return undefined;
    const groups = rule.groups.map((group) => (typeof group === 'string' ? group : this.#scope(group)));
    for (const group of groups) this.#declarations.use(group);
    return () => {
      const text = body();
      return text && groups.reduceRight((inner, group) => `${group}{${inner}}`, text);
    };
  }

  #scope({ start, end }: CSSScopeRule): string {
    const rewrite = (list: string): string =>
      `(${selectorsIn(list, ':scope').map((selector) => rewriteSelector(selector, this.#names))})`;
    return `@scope ${start ? rewrite(start) : ''}${end ? ` to ${rewrite(end)}` : ''}`;
  }

  #body(rule: FlatRule, root: Root): Later | undefined {
    if ('layers' in rule) return () => `@layer ${rule.layers};`;
    if ('atRule' in rule) {
      const { atRule, base } = rule;
      if (atRule.cssText.startsWith('@font-face'))
        return () => this.#fonts.copy(atRule as CSSFontFaceRule, base);
      const { name } = atRule as CSSPropertyRule;
      return () =>
        this.#declarations.isUsed(name) ? cleanValue(atRule.cssText, this.draft, base) : undefined;
    }
    const selectors = selectorsIn(rule.selectors, rule.parent).filter((selector) =>
      this.#apply(rule, ...subjectsOf(selector, root)),
    );
    if (!selectors.length) return undefined;
    const list = selectors.map((selector) => rewriteSelector(selector, this.#names)).join();
    const declarations = declarationsOf(rule.style);
    this.#declarations.note(declarations);
    return () => {
      const text = this.#declarations.write(declarations, rule.base);
      return text ? `${list}{${text}}` : undefined;
    };
  }

  /** Whether a rule styles anything in the copy. What only its elements can tell of it is noted. */
  #apply(
    { style, base }: { style: CSSStyleDeclaration; base: string },
    subjects: Element[],
    pseudo: string,
  ): boolean {
    const { entries, definitions, pictures } = this.draft;
    const rendered = subjects.filter((element) => entries.get(element)?.sight || definitions.has(element));
    if (!rendered.length) return false;
    const unspelled = /^(::before|::after)?$/.test(pseudo) ? unspelledIn(style) : [];
    for (const element of rendered) {
      const entry = entries.get(element);
      if (!entry?.sight) continue;
      if (unspelled.length)
        pinUnlessPinned(entry, valuesOf(getComputedStyle(element, pseudo), unspelled), pseudo);
      if (BROWSER_PART.test(pseudo) && entry.sight.isSeen && !entry.sight.isMasked) {
        for (const address of addressesIn(style.cssText)) pictures.add(resolve(address, base));
      }
    }
    return true;
  }

  #inline(element: Element, entry: Entry): Later {
    if (!entry.sight) return () => 'display:none!important';
    const { style } = element as Partial<HTMLElement>;
    pinUnlessPinned(entry, valuesOf(entry.sight.style, unspelledIn(style)), '');
    const declarations = [...declarationsOf(style), ...asDeclarations(entry.pins[''])];
    this.#declarations.note(declarations);
    return () => this.#declarations.write(declarations);
  }

  /** A pseudo-element has no attribute for styles, so its pins are a rule. In a layer, that beats the app's. */
  #pinParts(element: Element, { pins }: Entry): void {
    for (const [pseudo, values] of Object.entries(pins)) {
      if (!pseudo) continue;
      const number = this.draft.job.numberOf(JSON.stringify([pseudo, values]));
      this.#addTrait(element, number);
      const write = (): string =>
        `@layer fl{${byTrait(number)}${pseudo}{${this.#declarations.write(asDeclarations(values))}}}`;
      const root = element.getRootNode();
      this.#pinnedRules.set(root, (this.#pinnedRules.get(root) ?? new Map()).set(number, write));
    }
  }
}

const pinUnlessPinned = (entry: Entry, values: Record<string, string>, pseudo: string): void =>
  pin(entry, { ...values, ...entry.pins[pseudo] }, pseudo);

function setAttribute(copy: CopiedElement, name: string, value: string | undefined): void {
  if (value) copy.attributes = { ...copy.attributes, [name]: value };
}

export const copyStyles = (draft: Draft): void => new Styles(draft).copy();
