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

/** A text as it is if it can be read. Otherwise a blank for each line, which tells nothing of its words' lengths. */
export function copyText(text: Text, sights: Sights): string {
  const { data } = text;
  const style = sights.around(text)?.style;
  if (!style) return '';
  const start = data.length - data.trimStart().length;
  const end = data.trimEnd().length;
  if (!end) return data;

  const range = text.ownerDocument.createRange();
  range.setStart(text, start);
  range.setEnd(text, end);
  const lines = [...range.getClientRects()];
  if (sights.isReadable(text, lines)) return data;
  const keepsBreaks = style.getPropertyValue('white-space-collapse') !== 'collapse';
  const blanks = lines.map(({ width, top }, index) => {
    const isNewLine = top !== (lines[index - 1] ?? { top }).top;
    return (isNewLine ? (keepsBreaks ? '\n' : BREAK) : '') + blank(width, style);
  });
  return data.slice(0, start) + blanks.join('') + data.slice(end);
}
