// The gallery: a page for each file of site/pages/gallery/examples/, which it both shows and runs.
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { marked } from 'marked';
import { cards, sidebarPage } from './layout.mjs';
import { STEPPERS } from './steppers.mjs';

const listing = (file) => `<h2 class="file-name">${basename(file)}</h2><!-- code: gallery/${file} -->`;

/** Links between the examples of a group, which are one tour in several looks. */
function looks(name, group, examples) {
  const links = examples
    .filter((other) => other.group === group)
    .map(
      (other) =>
        `<a href="${other.href}"${other.name === name ? ' aria-current="page"' : ''}>${other.title}</a>`,
    );
  return `<nav class="looks" aria-label="${group}">${links.join('')}</nav>`;
}

const exampleBody = ({ name, title, about, manual, group, files = [] }, examples) => `<h1>${title}</h1>
  <p class="standfirst">${about} <a href="../manual/${manual}.html">More in the manual</a></p>
  ${group ? looks(name, group, examples) : ''}
  <div class="window">
    <div class="window-bar">
      <span>Harbor, a sample app</span>
      <button type="button" class="action small primary" id="run">Run again</button>
    </div>
    <iframe src="../frame/index.html" title="The example, running on the sample app" data-example="${name}"></iframe>
  </div>
  ${[`examples/${name}.ts`, ...files].map(listing).join('')}`;

/** The gallery's pages, as `{ path, contents }`. */
export async function galleryPages(source) {
  const listed = JSON.parse(await readFile(join(source, 'gallery/examples.json'), 'utf8'));
  const examples = listed.map((example) => ({
    ...example,
    href: `${example.name}.html`,
    about: marked.parseInline(example.about),
  }));
  const overview = { href: 'index.html', title: 'Overview' };
  const pages = [overview, ...examples, { ...STEPPERS[0], title: 'Steppers' }];
  const gallery = { folder: 'gallery', section: 'Gallery', pages };
  return [
    sidebarPage({
      ...gallery,
      page: overview,
      body: `<h1>Gallery</h1>
        <p class="standfirst">An example for each feature. The code on its page is the file that runs.</p>
        ${cards(examples)}<h2>Steppers</h2>${cards(STEPPERS)}`,
    }),
    ...examples.map((page) => sidebarPage({ ...gallery, page, body: exampleBody(page, examples) })),
  ];
}
