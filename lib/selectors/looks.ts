// Tells the classes that say how a thing looks from those that say what it is, by how any UI kit builds its names.

/** The aspects of a look, and their usual values. One counts after a name's first word: `.size` may be an app's own. */
const LOOK_WORD =
  /^(colou?r|size|variant|theme|density|elevation|shape|edge|margin|padding|gutters|align|primary|secondary|tertiary|danger(ous)?|outlined?|contained|filled|solid|ghost|flat|elevated|tonal|plain|dashed|round(ed)?|circle|pill|dense|compact|borderless|bordered|striped|underlined?|inherit|small|medium|large|xs|sm|md|lg|xl|nowrap|none|auto|full)$/;

/** A utility is named for the CSS that it sets. */
const UTILITY =
  /^(ring|outline|divide|object|place|inset|top|right|bottom|left|z|fill|stroke|from|via|to|backdrop|animate|duration|ease|scale|rotate|translate|origin|aspect|break|whitespace|pointer-events|appearance|decoration|fw|fs|lh|[mp]a)-|^(truncate|antialiased|grow|shrink|group|peer|transform|sr-only)$/;
const PROPERTIES_WITH_KEYWORDS = ['text-transform', 'text-decoration-line', 'font-style', 'visibility'];

const CONTROL_WORD =
  /^(btn|button|input|select|field|textarea|checkbox|radio|switch|link|icon|svg|chip|tag|badge)$/;
/** With so many kinds of thing under one first word, that word is a kit's. */
const KINDS_IN_A_KIT = 4;
const MOST_LOOKED_AT = 100;

const wordsOf = (name: string): string[] =>
  name.split(/[-_]+|(?<=\p{Ll})(?=\p{Lu})/u).map((word) => word.toLowerCase());

function isKitsPrefix(prefix: string, element: Element): boolean {
  if (prefix.length <= 2) return prefix !== 'js';
  const root = element.getRootNode() as ParentNode;
  const kinds = [...root.querySelectorAll(`[class*="${CSS.escape(prefix)}" i]`)]
    .slice(0, MOST_LOOKED_AT)
    .flatMap(({ classList }) => [...classList].map(wordsOf))
    .flatMap(([first, second]) => (first === prefix && second ? second : []));
  return new Set(kinds).size >= KINDS_IN_A_KIT;
}

/** `ant-btn-link` beside `ant-btn`, or `MuiAlert-standardError` beside `MuiAlert-root`. */
const isVariant = (name: string, { classList }: Element): boolean =>
  [...classList].some(
    (base) => base !== name && wordsOf(base).length > 1 && name.startsWith(`${base.replace(/-root$/, '')}-`),
  );

export function isLookClass(name: string, element: Element): boolean {
  const [first = '', ...rest] = wordsOf(name);
  if (name.includes('--') || UTILITY.test(name) || rest.some((word) => LOOK_WORD.test(word))) return true;
  if (PROPERTIES_WITH_KEYWORDS.some((property) => CSS.supports(property, name))) return true;
  // Every button of a kit has `chakra-button`, where `save-button` is one button's.
  return (CONTROL_WORD.test(rest[0] ?? '') || isVariant(name, element)) && isKitsPrefix(first, element);
}
