// The manual: docs/, in the order and the groups of the README's tables.
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { marked } from 'marked';
import { escapeHtml } from './code.mjs';
import { cards, groupsOf, sidebarPage } from './layout.mjs';
import { renderMarkdown } from './markdown.mjs';

const TABLE_ROW = /^\|\s*\[(.+?)\]\(docs\/([^)#]+\.md)\)\s*\|(.*?)\|/gm;
const GROUP_HEADING = /^### (.+)/gm;
const IMAGE = /\.(gif|png|jpg|svg)$/;

/** The pages in reading order: those of the README's table, then the rest under their own headings. */
async function readPages(root, names) {
  const readme = await readFile(join(root, 'README.md'), 'utf8');
  const groupAt = (index) => [...readme.slice(0, index).matchAll(GROUP_HEADING)].at(-1)?.[1];
  const rows = new Map(
    [...readme.matchAll(TABLE_ROW)].map(({ 1: title, 2: name, 3: about, index }) => [
      name,
      { title, about, group: groupAt(index) },
    ]),
  );
  const ordered = [...new Set([...rows.keys(), ...names])].filter((name) => names.includes(name));
  return Promise.all(
    ordered.map(async (name) => {
      const markdown = await readFile(join(root, 'docs', name), 'utf8');
      const { title = markdown.match(/^# (.+)/m)?.[1] ?? name, about = '', group } = rows.get(name) ?? {};
      return {
        href: name.replace(/md$/, 'html'),
        group,
        title: title.replaceAll('`', ''),
        about: marked.parseInline(about.trim().replace(/^[a-z]/, (first) => first.toUpperCase())),
        ...renderMarkdown(markdown),
      };
    }),
  );
}

function outlineOf({ headings }) {
  const links = headings
    .filter(({ depth }) => depth === 2)
    .map(({ id, html }) => `<li><a href="#${id}">${html}</a></li>`);
  return links.length ? `<ul>${links.join('')}</ul>` : '';
}

/** The manual's pages and images, as `{ path, contents }`. */
export async function manualFiles(root) {
  const names = (await readdir(join(root, 'docs'))).sort();
  const topics = await readPages(
    root,
    names.filter((name) => name.endsWith('.md')),
  );
  const overview = { href: 'index.html', title: 'Overview' };
  const manual = { folder: 'manual', section: 'Manual', pages: [overview, ...topics] };
  const groups = groupsOf(topics).map(
    ({ name, pages }) => (name ? `<h2>${escapeHtml(name)}</h2>` : '') + cards(pages),
  );
  const images = names
    .filter((name) => IMAGE.test(name))
    .map(async (name) => ({ path: `manual/${name}`, contents: await readFile(join(root, 'docs', name)) }));
  return [
    sidebarPage({
      ...manual,
      page: overview,
      body: `<h1>Manual</h1><p class="standfirst">One topic a page. If you are new here, begin with the first.</p>${groups.join('')}`,
    }),
    ...topics.map((page) =>
      sidebarPage({
        ...manual,
        page,
        outline: outlineOf(page),
        body: `<article class="prose">${page.html}</article>`,
      }),
    ),
    ...(await Promise.all(images)),
  ];
}
