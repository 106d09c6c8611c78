import type { TourStep } from '../../tour/types.js';

/** A step's title and body as a person reads them, for captions and reports: with no Markdown syntax. */
export function wordsOf({ title = '', body = '', bodyFormat }: TourStep = {}): {
  title: string;
  body: string;
} {
  if (!body || !bodyFormat) return { title, body };
  const holder = document.createElement('div');
  holder.append(bodyFormat(body));
  for (const block of holder.querySelectorAll('p,li,pre,br,ul,ol')) block.before('\n');
  for (const item of holder.querySelectorAll('li')) item.prepend('• ');
  return { title, body: holder.textContent.replace(/\n+/g, '\n').trim() };
}
