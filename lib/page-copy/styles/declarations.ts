import { type DeclarationList, generate, parse } from 'css-tree';
import type { Draft } from '../draft.js';
import { cleanValue, customPropertiesIn } from './values.js';

export interface Declaration {
  name: string;
  value: string;
  isImportant: boolean;
}

/** What these come to is pinned on each element. */
const PINNED = /^(content$|(-webkit-)?(animation|transition))/;

export function declarationsOf(style: CSSStyleDeclaration | undefined): Declaration[] {
  if (!style?.length) return [];
  const list = parse(style.cssText, { context: 'declarationList', parseValue: false }) as DeclarationList;
  return list.children
    .toArray()
    .flatMap((node) => (node.type === 'Declaration' && !PINNED.test(node.property) ? [node] : []))
    .map((node) => ({
      name: node.property,
      value: generate(node.value).trim(),
      isImportant: !!node.important,
    }))
    .filter(({ name, value }) => value || name.startsWith('--'));
}

export const asDeclarations = (pins: Record<string, string> = {}): Declaration[] =>
  Object.entries(pins).flatMap(([name, value]) => (value ? [{ name, value, isImportant: true }] : []));

/** The browser cannot spell what is left of a shorthand with `var()` once a part of it has been set apart. */
export function unspelledIn(style: CSSStyleDeclaration | undefined): string[] {
  if (!style?.cssText.includes(': ;') && !style?.cssText.includes(':  !')) return [];
  return [...style].filter(
    (name) => !name.startsWith('--') && !PINNED.test(name) && !style.getPropertyValue(name),
  );
}

/** Writes the declarations of one document. A custom property may hold anything, so it is kept only if it is used. */
export class Declarations {
  readonly #used = new Set<string>();
  /** The custom properties that each one's values name. */
  readonly #needs = new Map<string, string[]>();

  constructor(readonly draft: Draft) {}

  /** All must be noted before any is written. */
  note(declarations: Declaration[]): void {
    for (const { name, value } of declarations) {
      if (!name.startsWith('--') || this.#used.has(name)) this.use(value);
      else this.#needs.set(name, [...(this.#needs.get(name) ?? []), value]);
    }
  }

  use(css: string): void {
    for (const name of customPropertiesIn(css)) {
      if (this.#used.has(name)) continue;
      this.#used.add(name);
      for (const value of this.#needs.get(name) ?? []) this.use(value);
    }
  }

  isUsed(name: string): boolean {
    return !name.startsWith('--') || this.#used.has(name);
  }

  write(declarations: Declaration[], base?: string): string {
    return declarations
      .filter(({ name }) => this.isUsed(name))
      .map(({ name, value, isImportant }) => {
        const clean = name === 'color-scheme' ? this.#scheme(value) : cleanValue(value, this.draft, base);
        return `${name}:${clean || ' '}${isImportant ? '!important' : ''}`;
      })
      .join(';');
  }

  /** A choice of schemes is settled, as media queries are. */
  #scheme(value: string): string {
    if (!value.includes('light') || !value.includes('dark')) return cleanValue(value, this.draft);
    return matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  }
}
