import { isMatch } from '../../dom/tree.js';

function* rulesIn(holder: CSSStyleSheet | CSSRule): Iterable<CSSRule> {
  try {
    for (const rule of (holder as Partial<CSSGroupingRule>).cssRules ?? []) yield* [rule, ...rulesIn(rule)];
  } catch {
    // A style sheet from another origin cannot be read.
  }
}

const showsOnHover = (rule: CSSRule): rule is CSSStyleRule =>
  rule instanceof CSSStyleRule &&
  rule.selectorText.includes(':hover') &&
  (rule.style.visibility === 'visible' || !/^(none)?$/.test(rule.style.display));

/** The one of these elements that a style shows only while the pointer is on something around it. No script can cause that. */
export function shownByHoverRule(line: readonly Element[]): Element | undefined {
  const selectors = [...document.styleSheets]
    .flatMap((sheet) => [...rulesIn(sheet)])
    .filter(showsOnHover)
    .flatMap(({ selectorText }) => selectorText.split(/,(?![^(]*\))/))
    .filter((selector) => /:hover\)*\s*[\s>+~]\s*\S/.test(selector));
  return line.findLast((element) => selectors.some((selector) => isMatch(element, selector)));
}
