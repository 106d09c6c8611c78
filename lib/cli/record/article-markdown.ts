import type { Rich } from '../in-page/describe-types.js';
import { oneLine } from '../terminal.js';
import type { Article } from './article.js';

/** Text that Markdown shows as typed. */
const escapeMarkdown = (text: string): string =>
  text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replace(/[\\`*_[\]>#|~$]|!$/g, '\\$&')
    .replace(/\n[ \t]+/g, '\n')
    .replace(/^[-+=]/gm, '\\$&')
    .replace(/^(\d+)([.)])/gm, '$1\\$2');

/** More backticks than any run of them in the code. */
const fenceFor = (code: string, least: number): string =>
  '`'.repeat(Math.max(least, ...(code.match(/`+/g) ?? []).map(({ length }) => length + 1)));

const textOf = (rich: Rich): string => (typeof rich === 'string' ? rich : rich.children.map(textOf).join(''));

const isBlock = (rich: Rich | undefined): boolean =>
  typeof rich === 'object' && /^(p|ul|ol|pre|blockquote)$/.test(rich.tag);

const joined = (children: Rich[]): string =>
  children
    .map((child, at) => (at && (isBlock(child) || isBlock(children[at - 1])) ? '\n\n' : '') + written(child))
    .join('');

function codeSpan(code: string): string {
  const [fence, gap] = [fenceFor(code, 1), /^[` ]|[` ]$/.test(code) ? ' ' : ''];
  return fence + gap + code + gap + fence;
}

function listItem(item: Rich, marker: string): string {
  return marker + written(item).replace(/\n(?=.)/g, `\n${' '.repeat(marker.length)}`);
}

function written(rich: Rich): string {
  if (typeof rich === 'string') return escapeMarkdown(rich);
  const { tag, children, href = '', start = 1 } = rich;
  switch (tag) {
    case 'strong':
      return `**${joined(children)}**`;
    case 'em':
      return `*${joined(children)}*`;
    case 'a':
      return `[${joined(children)}](<${href.replace(/[\s<>\\]/g, encodeURIComponent).replace(/&(?=#?\w+;)/g, '&amp;')}>)`;
    case 'br':
      return '  \n';
    case 'code':
    case 'kbd':
      return textOf(rich).split(/\r?\n/).filter(Boolean).map(codeSpan).join('  \n');
    case 'pre':
      return [fenceFor(textOf(rich), 3), textOf(rich), fenceFor(textOf(rich), 3)].join('\n');
    case 'blockquote':
      return joined(children).replace(/^/gm, '> ');
    case 'ul':
    case 'ol':
      return children.map((item, at) => listItem(item, tag === 'ol' ? `${start + at}. ` : '- ')).join('\n');
    default:
      return joined(children);
  }
}

/** The picture stands between a step's words and what to do, so that two lists never run into one. */
export function toMarkdown({ title, sections }: Article): string {
  const line = (text: string): string => escapeMarkdown(oneLine(text).trim());
  const blocks = sections.flatMap(({ title: heading, body, picture, instructions }, at) => [
    `## ${at + 1}. ${line(heading)}`.trim(),
    joined(body),
    `![${line(picture.alt)}](${picture.name})`,
    joined(instructions),
  ]);
  return `${[`# ${line(title)}`, ...blocks].filter(Boolean).join('\n\n')}\n`;
}
