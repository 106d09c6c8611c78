import styles from '../../../styles/article.css';
import type { Rich } from '../in-page/describe-types.js';
import { escapeHtml } from '../output/escape-html.js';
import type { Article, Section } from './article.js';

/** The tree comes from the app's page, so it is not trusted to name any others. */
const TAGS = /^(p|strong|em|blockquote|ul|ol|li|a|pre|code|kbd)$/;

function written(rich: Rich): string {
  if (typeof rich === 'string') return escapeHtml(rich);
  const { tag, href, start = 1 } = rich;
  if (tag === 'br') return '<br>';
  const contents = rich.children.map(written).join('');
  const attributes =
    (href ? ` href="${escapeHtml(href)}"` : '') + (start === 1 ? '' : ` start="${escapeHtml(start)}"`);
  return TAGS.test(tag) ? `<${tag}${attributes}>${contents}</${tag}>` : contents;
}

function sectionFor({ title, body, picture, instructions }: Section, at: number): string {
  const { name, alt, width, height } = picture;
  return `<section id="step-${at + 1}">
<h2><span class="number">${at + 1}</span> ${escapeHtml(title)}</h2>
${body.map(written).join('\n')}
<img src="${name}" alt="${escapeHtml(alt)}" width="${width}" height="${height}">
${instructions.length ? `<div class="instructions">${instructions.map(written).join('')}</div>` : ''}
</section>`;
}

export const toHtml = ({ title, language, sections }: Article): string => `<!doctype html>
<html lang="${escapeHtml(language)}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>${styles}</style>
<main dir="auto">
<h1>${escapeHtml(title)}</h1>
${sections.map(sectionFor).join('\n')}
</main>
</html>
`;
