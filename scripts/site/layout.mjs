// What the site's pages share: the head, the header, the footer, and the layout with a sidebar.
import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { codeBlock, escapeHtml } from './code.mjs';
import { stepperLinks } from './steppers.mjs';

/** The header's links. Each is marked on the pages of its folders, and leads to the first. */
const SECTIONS = [
  { name: 'Tour', folders: ['dashboard'] },
  { name: 'Gallery', folders: ['gallery', 'steppers'] },
  { name: 'Editor', folders: ['editor'] },
  { name: 'Playground', folders: ['playground'] },
  { name: 'Manual', folders: ['manual'] },
];

/** The tags that every `<head>` begins with. A page adds its title, description, styles and script. */
function head(home, viewportSetting) {
  const viewport = ['width=device-width', 'initial-scale=1', viewportSetting].filter(Boolean).join(', ');
  return `<meta charset="utf-8">
    <meta name="viewport" content="${viewport}">
    <meta name="color-scheme" content="light dark">
    <link rel="icon" href="${home}favicon.svg">`;
}

function masthead(path, home) {
  const links = SECTIONS.map(({ name, folders }) => {
    const mark = folders.includes(path.split('/')[0]) ? ' aria-current="true"' : '';
    return `<a href="${home}${folders[0]}/index.html"${mark}>${name}</a>`;
  });
  return `<header class="masthead">
      <a class="wordmark" href="${home}index.html"><img src="${home}favicon.svg" alt="" width="26" height="26"><span>Footlight</span></a>
      <nav aria-label="Site">${links.join('')}</nav>
    </header>`;
}

/**
 * Fills a page's `<!-- head -->` (or `<!-- head: a viewport setting -->`), `<!-- masthead -->`,
 * `<!-- stepper links -->`, `<!-- footer -->` and `<!-- code: a file of site/pages/ -->`.
 */
export function fillIn(html, path, source) {
  const home = '../'.repeat(path.split('/').length - 1) || './';
  return html
    .replace(/<!-- head(?:: (\S+))? -->/, (_, viewportSetting) => head(home, viewportSetting))
    .replace('<!-- masthead -->', masthead(path, home))
    .replace('<!-- stepper links -->', () => stepperLinks(path))
    .replace(
      '<!-- footer -->',
      '<footer class="colophon">Footlight is open source, under the MIT licence.</footer>',
    )
    .replace(/<!-- code: (\S+) -->/g, (_, file) =>
      codeBlock(readFileSync(join(source, file), 'utf8').trimEnd(), extname(file).slice(1)),
    );
}

/** Links to `pages` (`{ href, title, about }`, the last as HTML), as cards. */
export function cards(pages) {
  const card = ({ href, title, about }) =>
    `<li><a href="${href}"><strong>${escapeHtml(title)}</strong> <span>${about}</span></a></li>`;
  return `<ul class="tiles">${pages.map(card).join('')}</ul>`;
}

/** `pages` by their `group`, as `{ name, pages }`. */
export const groupsOf = (pages) =>
  [...new Set(pages.map(({ group }) => group))].map((name) => ({
    name,
    pages: pages.filter(({ group }) => group === name),
  }));

function pager(pages, at) {
  const link = (page, rel, word) =>
    page ? `<a rel="${rel}" href="${page.href}"><small>${word}</small> ${escapeHtml(page.title)}</a>` : '';
  return `<nav class="pager" aria-label="Neighbouring pages">${link(pages[at - 1], 'prev', 'Previous')}${link(pages[at + 1], 'next', 'Next')}</nav>`;
}

/** The file for `page`, one of the `pages` of a folder. The folder's index.css and index.ts go with it. */
export function sidebarPage({ folder, section, pages, page, body, outline = '' }) {
  const item = (other) =>
    other === page
      ? `<li><a href="${other.href}" aria-current="page">${escapeHtml(other.title)}</a>${outline}</li>`
      : `<li><a href="${other.href}">${escapeHtml(other.title)}</a></li>`;
  const list = ({ name, pages: listed }) =>
    name
      ? `<p class="group">${escapeHtml(name)}</p><ul aria-label="${escapeHtml(name)}">${listed.map(item).join('')}</ul>`
      : `<ul>${listed.map(item).join('')}</ul>`;
  const contents = `<!doctype html>
<html lang="en">
  <head>
    <!-- head -->
    <title>${escapeHtml(page.title)} · Footlight ${section.toLowerCase()}</title>
    <link rel="stylesheet" href="./index.css">
    <script type="module" src="./index.ts"></script>
  </head>
  <body>
    <a class="skip" href="#main-content">Skip to the content</a>
    <!-- masthead -->
    <div class="columns">
      <nav class="contents" aria-label="${section}">
        <details open><summary>${section}</summary>${groupsOf(pages).map(list).join('')}</details>
      </nav>
      <main id="main-content">${body}${pager(pages, pages.indexOf(page))}</main>
    </div>
    <!-- footer -->
  </body>
</html>
`;
  return { path: `${folder}/${page.href}`, contents };
}
