// Renders one page of docs/.
import { Marked, Renderer } from 'marked';
import { codeBlock } from './code.mjs';

const withoutTags = (html) => html.replace(/<[^>]*>/g, '');

/** GitHub's rule, so that one link works in the repository and on the site. */
const slugOf = (html) =>
  withoutTags(html)
    .toLowerCase()
    .replace(/&#?\w+;|[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

/** Where a link of docs/ leads on the site. The repository's other files are not there. */
function addressOnSite(href) {
  if (href.startsWith('../README.md')) return '../index.html';
  if (href.startsWith('../')) return undefined;
  return href.replace(/^([^:#]+)\.md(?=#|$)/, '$1.html');
}

/** Returns the `html`, and the `headings` as `{ depth, id, html }`. */
export function renderMarkdown(markdown) {
  const headings = [];
  const uses = new Map();
  const renderer = {
    code: ({ text, lang }) => codeBlock(text, lang?.split(' ')[0]),
    heading({ tokens, depth }) {
      const html = this.parser.parseInline(tokens);
      const slug = slugOf(html);
      const repeats = uses.get(slug) ?? 0;
      uses.set(slug, repeats + 1);
      const id = repeats ? `${slug}-${repeats}` : slug;
      headings.push({ depth, id, html: withoutTags(html) });
      const inner = depth === 1 || html.includes('<a ') ? html : `<a href="#${id}">${html}</a>`;
      return `<h${depth} id="${id}">${inner}</h${depth}>`;
    },
    link(token) {
      const href = addressOnSite(token.href);
      return href
        ? Renderer.prototype.link.call(this, { ...token, href })
        : this.parser.parseInline(token.tokens);
    },
    table(token) {
      // A header cell with no text heads nothing.
      const table = Renderer.prototype.table.call(this, token).replace(/<th( [^>]*)?><\/th>/g, '<td></td>');
      return `<div class="table" tabindex="0">${table}</div>`;
    },
  };
  return { html: new Marked({ renderer }).parse(markdown), headings };
}
