import { hasLayout } from './layout.js';
import { styleOf } from './tree.js';

/** The size of the page's text is told from this many pieces of it, among its first few hundred. */
const SAMPLES = 25;
const MOST_NODES = 400;

const USUAL_ROOT = 16;
/** Where the root font is meant for text, most text is at least this share of it. */
const LEAST_SHARE = 0.85;

const sizeOf = (element: Element): number => Number.parseFloat(styleOf(element).fontSize);

function usualTextSize(): number {
  const sizes: number[] = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let count = 0; count < MOST_NODES && sizes.length < SAMPLES && walker.nextNode(); count++) {
    const { parentElement, nodeValue } = walker.currentNode;
    if (nodeValue?.trim() && parentElement?.getClientRects().length) sizes.push(sizeOf(parentElement));
  }
  return sizes.sort((a, b) => a - b)[(sizes.length - 1) >> 1] ?? sizeOf(document.body);
}

/**
 * The size of the page's text in pixels, where the root font is a unit of layout, such as a tenth of the screen's
 * width, and so says nothing of how large text should be. Such a root is much larger than the text.
 */
export function textSizeApartFromRoot(): number | undefined {
  const root = hasLayout() ? sizeOf(document.documentElement) : 0;
  if (root <= USUAL_ROOT) return;
  // A root of 125%, 150% or 200% was chosen for reading, even if the page's own text is in pixels.
  const isRound = root % 4 === 0 && root <= 2 * USUAL_ROOT;
  // A tenth of a small screen is such a number too. In doubt, the larger text wins.
  const isTenth = root === innerWidth / 10 && sizeOf(document.body) !== USUAL_ROOT;
  if (isRound && !isTenth) return;
  const text = usualTextSize();
  return text < root * LEAST_SHARE ? text : undefined;
}
