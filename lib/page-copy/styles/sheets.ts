// Lists the rules that apply in a root, out of their sheets, imports, media queries and nesting.
import { generate, parse, type StyleSheet } from 'css-tree';
import type { Draft, Root } from '../draft.js';
import { selectorsIn } from './selectors.js';
import { resolve } from './values.js';

export interface Place {
  /** What its addresses are relative to. */
  base: string;
  /** The layers, containers, scopes and feature tests around it. */
  groups: (string | CSSScopeRule)[];
  /** The selectors that `&` stands for. */
  parent: string;
  /** The sheets that it is in, one of which may import itself. */
  imports: string[];
}

export type FlatRule = Place &
  ({ selectors: string; style: CSSStyleDeclaration } | { atRule: CSSRule } | { layers: string });

/** `instanceof` fails for a rule of another frame. */
const kindOf = (rule: CSSRule): string => Object.prototype.toString.call(rule).slice(8, -1);

function rulesOf(sheet: CSSStyleSheet | null): CSSRuleList | undefined {
  try {
    return sheet?.cssRules;
  } catch {
    // It is from another origin.
    return undefined;
  }
}

export class Sheets {
  #unnamedLayers = 0;

  constructor(readonly draft: Draft) {}

  *rulesIn(root: Root): Iterable<FlatRule> {
    const place = { base: this.draft.page.baseURI, groups: [], parent: ':scope', imports: [] };
    for (const sheet of [...root.styleSheets, ...root.adoptedStyleSheets]) {
      const isAlternative = (sheet.ownerNode as HTMLLinkElement | null)?.relList?.contains('alternate');
      if (sheet.disabled || isAlternative || this.draft.job.options.isOwnSheet(sheet)) continue;
      if (this.#applies(sheet.media.mediaText)) yield* this.#sheet(sheet, sheet.href, place);
    }
  }

  /** Media queries are settled now, so that a copy does not follow the dark mode or the pointer of whoever views it. */
  #applies(media: string): boolean {
    return !media || !!this.draft.page.defaultView?.matchMedia(media).matches;
  }

  *#sheet(sheet: CSSStyleSheet | null, address: string | null, outer: Place): Iterable<FlatRule> {
    if (address && outer.imports.includes(address)) return;
    const place = address ? { ...outer, base: address, imports: [...outer.imports, address] } : outer;
    const rules = rulesOf(sheet);
    if (rules) return yield* this.#rules(rules, place);
    const text = address && this.draft.job.textAt(address, 'A style sheet');
    if (text) yield* this.#text(text, place);
  }

  /** A constructed sheet loads nothing, and drops its imports. So those are read apart. */
  *#text(text: string, place: Place): Iterable<FlatRule> {
    const tree = parse(text, { parseRulePrelude: false, parseValue: false }) as StyleSheet;
    for (const node of tree.children) {
      if (node.type === 'Rule' || (node.type === 'Atrule' && node.block)) break;
      if (node.type !== 'Atrule' || node.prelude?.type !== 'AtrulePrelude') continue;
      if (node.name === 'layer') yield { ...place, layers: generate(node.prelude) };
      const [file, ...conditions] = node.prelude.children.toArray();
      if (node.name !== 'import' || (file?.type !== 'Url' && file?.type !== 'String')) continue;
      const media = conditions.find(({ type }) => type === 'MediaQueryList');
      const layer = conditions.map((part) => generate(part)).find((part) => /^layer(\(|$)/.test(part));
      if (!this.#applies(media ? generate(media) : '')) continue;
      const inner = layer ? yield* this.#layer(layer.slice('layer('.length, -1), place) : place;
      yield* this.#sheet(null, resolve(file.value, place.base), inner);
    }
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(text);
    yield* this.#rules(sheet.cssRules, place);
  }

  /** A layer has its place in the order even if none of these rules is kept. */
  *#layer(given: string, place: Place): Generator<FlatRule, Place> {
    const name = given || `fl-${this.#unnamedLayers++}`;
    yield { ...place, layers: name };
    return { ...place, groups: [...place.groups, `@layer ${name}`] };
  }

  *#rules(rules: CSSRuleList, place: Place): Iterable<FlatRule> {
    for (const rule of rules) yield* this.#rule(rule, place);
  }

  *#rule(rule: CSSRule, place: Place): Iterable<FlatRule> {
    const { cssRules, style, selectorText } = rule as CSSStyleRule;
    const { conditionText } = rule as CSSConditionRule;
    const within = (group: string | CSSScopeRule): Place => ({ ...place, groups: [...place.groups, group] });
    switch (kindOf(rule)) {
      case 'CSSStyleRule': {
        yield { ...place, selectors: selectorText, style };
        if (!cssRules?.length) return;
        const parent = selectorsIn(selectorText, place.parent).map((node) => generate(node));
        return yield* this.#rules(cssRules, { ...place, parent: parent.join() });
      }
      case 'CSSNestedDeclarations':
        return yield { ...place, selectors: place.parent, style };
      case 'CSSImportRule': {
        const { media, layerName, styleSheet, href, supportsText } = rule as CSSImportRule;
        if (!this.#applies(media.mediaText) || (supportsText && !CSS.supports(supportsText))) return;
        const inner = layerName === null ? place : yield* this.#layer(layerName, place);
        return yield* this.#sheet(styleSheet, resolve(href, place.base), inner);
      }
      case 'CSSMediaRule':
        return this.#applies(conditionText) ? yield* this.#rules(cssRules, place) : undefined;
      case 'CSSSupportsRule':
        return yield* this.#rules(cssRules, within(`@supports ${conditionText}`));
      case 'CSSContainerRule':
        return yield* this.#rules(cssRules, within(`@container ${conditionText}`));
      case 'CSSScopeRule':
        return yield* this.#rules(cssRules, { ...within(rule as CSSScopeRule), parent: ':scope' });
      case 'CSSLayerBlockRule':
        return yield* this.#rules(cssRules, yield* this.#layer((rule as CSSLayerBlockRule).name, place));
      case 'CSSLayerStatementRule':
        return yield { ...place, layers: (rule as CSSLayerStatementRule).nameList.join() };
      case 'CSSFontFaceRule':
      case 'CSSPropertyRule':
      case 'CSSCounterStyleRule':
        return yield { ...place, atRule: rule };
    }
  }
}
