// A stylesheet may draw a label or an icon that the markup knows nothing of.
import { squeeze } from './outline.js';

/** A character that only an icon font can draw. */
const GLYPH = /^"\p{Co}/u;
const STRING = /"((?:[^"\\]|\\.)*)"/g;

const PARTS = ['::before', '::after'];

/** Nothing is drawn before or after these. Styles are slow to read, and a page may have thousands of them. */
const hasParts = (element: Element): boolean =>
  !/^(input|img|select|textarea)$/.test(element.localName) && !('ownerSVGElement' in element);

const contentsOf = (element: Element): string[] =>
  PARTS.map((part) => getComputedStyle(element, part).content);

const isEmptyAndShown = (element: Element): boolean =>
  !element.firstElementChild &&
  hasParts(element) &&
  !element.textContent?.trim() &&
  element.checkVisibility();

/** The words of `content`, as in `.save::before { content: "Save" }`. */
export function drawnWordsOf(element: Element): string {
  if (!hasParts(element)) return '';
  const strings = contentsOf(element)
    .filter((content) => !content.includes('url('))
    .flatMap((content) => [...content.matchAll(STRING)].map(([, string]) => string));
  const words = squeeze(
    strings
      .join(' ')
      .replace(/\\a ?|\p{Co}/gu, ' ')
      .replaceAll('\\', ''),
  );
  return /\p{L}/u.test(words) ? words : '';
}

/** Whether an icon font draws an empty element, whatever its classes are called. */
export const isGlyph = (element: Element): boolean =>
  isEmptyAndShown(element) && contentsOf(element).some((content) => GLYPH.test(content));

/** The address of the SVG that is an empty element's mask or background. */
export function drawnPictureOf(element: Element): string | undefined {
  if (!isEmptyAndShown(element)) return;
  for (const part of [null, ...PARTS]) {
    const { maskImage, backgroundImage, maskPosition, backgroundPosition } = getComputedStyle(element, part);
    const address = /url\("(.*?)"\)/.exec(maskImage + backgroundImage)?.[1];
    // A sheet of many icons is moved to show one, and its name tells none from another.
    const isSheet = /-\d+px/.test(maskPosition + backgroundPosition);
    if (address && !isSheet && /\.svg\b|^data:image\/svg/.test(address)) return address;
  }
}
