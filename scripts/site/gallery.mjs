// The gallery: a page for each file of site/pages/gallery/examples/, which it both shows and runs.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { marked } from 'marked';
import { cards, sidebarPage } from './layout.mjs';
import { STEPPERS } from './steppers.mjs';

const exampleBody = ({ name, title, about, manual }) => `<h1>${title}</h1>
  <p class="standfirst">${about} <a href="../manual/${manual}.html">More in the manual</a></p>
  <div class="window">
    <div class="window-bar">
      <span>Harbor, a sample app</span>
      <button type="button" class="action small primary" id="run">Run again</button>
    </div>
    <iframe src="../frame/index.html" title="The example, running on the sample app" data-example="${name}"></iframe>
  </div>
  <h2 class="file-name">${name}.ts</h2>
  <!-- code: gallery/examples/${name}.ts -->`;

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
    ...examples.map((page) => sidebarPage({ ...gallery, page, body: exampleBody(page) })),
  ];
}
