import { html, setStyles } from '../../dom/elements.js';
import type { PROGRESS_STYLES } from '../../shared/choices.js';

/** Up to this many steps, each has its dot. */
const MOST_DOTS = 12;
/** A longer tour shows this many around the current one, and shrinks those at an end that goes on. */
const WINDOW = 9;

export interface ProgressSpec {
  style: boolean | (typeof PROGRESS_STYLES)[number];
  /** The step's place in words. It is always spoken. */
  words: string;
  position: number;
  count: number;
}

function dotsFor({ position, count }: ProgressSpec): HTMLElement[] {
  const length = count > MOST_DOTS ? WINDOW : count;
  const first = Math.max(0, Math.min(position - Math.floor(length / 2), count - length));
  return Array.from({ length }, (_, at) => {
    const fromOpenEnd = Math.min(
      first > 0 ? at : Infinity,
      first + length < count ? length - 1 - at : Infinity,
    );
    const state = first + at === position ? ' dot-current' : first + at < position ? ' dot-done' : '';
    return html('span', { part: `dot${state}`, class: ['tiny', 'small'][fromOpenEnd] });
  });
}

function barFor({ position, count }: ProgressSpec): HTMLElement {
  const fill = html('span', { part: 'bar-fill' });
  setStyles(fill, { width: `${((position + 1) / count) * 100}%` });
  return html('span', { part: 'bar' }, fill);
}

export function createProgress(spec: ProgressSpec): HTMLElement {
  const { style, words, position, count } = spec;
  if (typeof style !== 'string')
    return html('span', { part: 'progress', id: 'place', hidden: !style && '' }, words);
  return html(
    'span',
    {
      part: 'progress',
      class: style,
      role: 'progressbar',
      'aria-labelledby': 'place',
      'aria-valuemin': '0',
      'aria-valuemax': `${count}`,
      'aria-valuenow': `${position + 1}`,
    },
    html('span', { id: 'place', hidden: '' }, words),
    ...(style === 'dots' ? dotsFor(spec) : [barFor(spec)]),
  );
}
