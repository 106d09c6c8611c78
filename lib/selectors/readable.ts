// Tells the ids and classes that a person wrote from those that a build or a framework made up.

const MADE_UP = [
  // React's ids, and whatever else no person would type
  /[^\p{L}\d_-]|^_/u,
  // CSS in JavaScript, and scoped styles
  /^(css|sc|jss|jsx|svelte|astro|emotion|styled|makeStyles|ng|ember|radix|headlessui|react-aria|tw)[-_\d]/,
  // CSS modules: Button_root__3fZk1, styles-module__root
  /[a-z\d]_[a-zA-Z\d-]+__|-module_|__[\w-]*[A-Z\d][\w-]*$(?<!__[a-z]+(?:[A-Z][a-z]{2,})+)/,
];

const STATES =
  /(^|-)(is|has|active|open|opened|closed|show|shown|hidden|selected|checked|focus\w*|hover|hovered|disabled|current|collapsed|expanded|loading|valid|invalid|dirty|pristine|touched|untouched|editing|completed|odd|even|first|last|fade)(-|$)/i;

/** Classes that say how a thing looks, and not what it is. */
const UTILITIES =
  /^(d|[mp][trblxyse]?|[wh]|min|max|text|bg|border|rounded|shadow|font|flex|grid|gap|items|justify|align|self|col|row|float|pull|position|overflow|opacity|space|leading|tracking|inline|block|relative|absolute|fixed|sticky|clearfix|transition|cursor)(-|$)/;

/** Classes that a UI kit gives to every control of one look. */
const LOOKS =
  /^((ant|el)-)?(btn|button|icon|fa[srb]?|no-\w+)$|(^|-)(btn|badge)-(info|link)$|-(variant|color)-|-(primary|secondary|success|danger|warning|light|dark|default|outlined|contained|small|medium|large|xs|sm|md|lg|xl|fullWidth)$/;

/** A hash has a digit, or its letters make no words: `bdVaJa`, `xkcdq`. */
function looksLikeHash(part: string): boolean {
  if (/\d/.test(part)) return !/^\p{L}{2,}\d$|^h[1-6]$/u.test(part);
  const words = part.split(/(?<=\p{Ll})(?=\p{Lu})/u);
  const isClipped = words.length > 2 && words.filter(({ length }) => length <= 2).length > 1;
  return isClipped || words.some((word) => /^[a-z]{5,}$/i.test(word) && !/[aeiouy]/i.test(word));
}

export const isReadable = (name: string): boolean =>
  name.length > 0 &&
  !MADE_UP.some((pattern) => pattern.test(name)) &&
  !name.split(/[-_]+/).some(looksLikeHash);

export const isTellingClass = (name: string): boolean =>
  name.length > 2 && isReadable(name) && ![STATES, UTILITIES, LOOKS].some((pattern) => pattern.test(name));

/** Whether a value or a text stays the same from one visit to the next, as one with a count, a date or a record's number does not. */
export const isFixedText = (text: string): boolean =>
  text.length > 0 && text.length <= 48 && !/\d|>>>|[\r\n]/.test(text);

/** A test id was put there on purpose, so only a record's number or a hash in it counts against it. */
export const isFixedTestId = (value: string): boolean => !!value && !/\d{4}|[\da-f]{8}-|:r|>>>/i.test(value);
