// Some made-up classes are known only by the company that they keep, or have a written name in them.
import { isLookClass } from './looks.js';
import { isReadable, isTellingClass } from './readable.js';

/** What CSS modules make of the class `logo`: `Header_logo__3fZk1`, `_logo_1x2y3_4` and `logo-_OwfoN`. */
const MODULE_CLASS =
  /^_?([a-z][a-z_-]*?)(?:(?:__|---)[\w-]{5,6}|_[a-z\d]{5}_\d+|-(?=[\w-]*[A-Z\d])[\w-]{5,6})$/i;

/** styled-components and Emotion each add a second class, which could pass for a word: `kJYWtq`, `enspaod4`. */
const COMPANIONS = [
  { mark: /(^|[-_])sc-/, companion: /^(?=.*[A-Z])(?![a-z]{3,}[A-Z][a-z]+$)[a-z][a-zA-Z]{4,6}$/ },
  { mark: /^css-/, companion: /^e[a-z\d]{5,8}\d$/ },
];

function writtenPartOf(name: string): string {
  const isMadeUp = !isReadable(name) || /-_|---|-(?=.*[A-Z].*[A-Z])\w{6}$/.test(name);
  const written = isMadeUp ? (MODULE_CLASS.exec(name)?.[1] ?? '') : name;
  return isReadable(written) && !(isMadeUp && /^(css|sc|jss|jsx|svelte|astro|emotion)$/.test(written))
    ? written
    : '';
}

/** What a person wrote of each class in a `class` attribute. */
export function writtenClassesIn(list: string): string[] {
  const classes = list.split(/\s+/);
  const companions = COMPANIONS.filter(({ mark }) => classes.some((name) => mark.test(name)));
  return classes
    .filter((name) => !companions.some(({ companion }) => companion.test(name)))
    .map(writtenPartOf)
    .filter(Boolean);
}

/** The classes that say what an element is, and will be the same in the next build. */
export const tellingClassesOf = (element: Element): string[] =>
  writtenClassesIn(element.getAttribute('class') ?? '').filter(
    (name) => element.classList.contains(name) && isTellingClass(name) && !isLookClass(name, element),
  );
