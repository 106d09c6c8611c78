import type { Sights } from './sight.js';

const SPACE = '\u00a0';
const NARROW_SPACE = '\u202f';
const BREAK = '\u200b';

/** Draws a bar through the blanks that stand for masked words. */
export const BAR = {
  'text-decoration-line': 'line-through',
  'text-decoration-style': 'solid',
  'text-decoration-color': '#b4b8c2',
  'text-decoration-thickness': '0.7em',
};

const ruler = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;

function widthOf(text: string, style: CSSStyleDeclaration): number {
  ruler.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  ruler.letterSpacing = `${Number.parseFloat(style.letterSpacing) || 0}px`;
  ruler.wordSpacing = `${Number.parseFloat(style.wordSpacing) || 0}px`;
  return ruler.measureText(text).width;
}

/** Spaces that do not break, as near to a width as they come without passing it. */
function blank(width: number, style: CSSStyleDeclaration): string {
  const space = Math.max(1, widthOf(SPACE, style));
  return SPACE.repeat(width / space) + (width % space >= widthOf(NARROW_SPACE, style) ? NARROW_SPACE : '');
}

/** Blanks in place of words that have no box to measure, such as a field's. */
export const blankFor = (text: string, style: CSSStyleDeclaration): string =>
  text
    .split('\n')
    .map((line) => blank(widthOf(line, style), style))
    .join('\n');

function linesOf(text: Text, start: number, end: number): DOMRect[] {
  const range = text.ownerDocument.createRange();
  range.setStart(text, start);
  range.setEnd(text, end);
  return [...range.getClientRects()];
}

/** Where the part of a text that can be read ends. An ellipsis or a clamp may cut off the rest. */
function readableEnd(text: Text, start: number, end: number, sights: Sights): number {
  const isReadableFrom = (offset: number): boolean => sights.isReadable(text, linesOf(text, offset, end));
  if (isReadableFrom(end - 1)) return end;
  if (!isReadableFrom(start)) return start;
  let [readable, unreadable] = [start, end - 1];
  while (unreadable - readable > 1) {
    const middle = Math.floor((readable + unreadable) / 2);
    if (isReadableFrom(middle)) readable = middle;
    else unreadable = middle;
  }
  // A mark with no width, or the second half of an emoji, belongs to what comes before it.
  return linesOf(text, unreadable, end).some(({ width }) => width > 1) ? unreadable : end;
}

/** A text as far as it can be read, and then a blank for each line, which tells nothing of its words' lengths. */
export function copyText(text: Text, sights: Sights): string {
  const { data } = text;
  const style = sights.around(text)?.style;
  if (!style) return '';
  const start = data.length - data.trimStart().length;
  const end = data.trimEnd().length;
  const cut = end && readableEnd(text, start, end, sights);
  if (cut === end) return data;

  const lineBreak = style.getPropertyValue('white-space-collapse') === 'collapse' ? BREAK : '\n';
  let above = cut > start ? linesOf(text, start, cut).at(-1)?.top : undefined;
  const blanks = linesOf(text, cut, end).map(({ width, top }) => {
    const isNewLine = top !== (above ?? top);
    above = top;
    // Even a line with no width has a height.
    return (isNewLine ? lineBreak : '') + (blank(width, style) || BREAK);
  });
  return data.slice(0, cut) + blanks.join('') + data.slice(end);
}
