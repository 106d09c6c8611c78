// The article that `record` writes into a folder.
import { appendFile, mkdir, readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { marked } from 'marked';
import { writeIllustratedPage } from '../../lib/cli/output/illustrated-page.js';
import { Picture } from '../support/picture.js';
import { serveApp } from './apps.js';
import { expect, expectOneLine, test } from './command.js';

const FORM = `<label>Name * <input id=name></label>
  <label>Size <select id=size><option value=s>Small<option value=l>Very large</select></label>
  <label data-footlight-mask>Ada's plan <select id=plan><option>Free<option>Gold</select></label>
  <button id=open><i>Open</i> <span data-footlight-mask>Ada</span></button>
  <button id=go onclick="this.outerHTML = '<a id=late href=#>Later</a>'"><i>Go</i> on</button>`;

const ACTIONS = [
  { do: 'type', target: '#name', text: 'a `b` <c>' },
  { do: 'select', target: '#size', value: 'l' },
  { do: 'select', target: '#plan', value: 'Gold' },
  { do: 'press', key: 'ctrl+enter' },
  { do: 'wait', ms: 1 },
  { do: 'click', target: '#open' },
  { do: 'click', target: '#go i' },
  { do: 'hover', target: '#late' },
];

const write = (shell, tour, url, ...flags) =>
  shell.runTour('record', tour, url, ['--out', 'guide', ...flags]);

test('it says what to type, choose and press, by the names on the page', async ({ shell, server }) => {
  const tour = { id: 'fill_in-the-form', steps: [{ target: '#name', title: 'Begin', actions: ACTIONS }] };
  await write(shell, tour, serveApp(server, FORM));
  expect((await shell.read('guide/README.md')).split(/\n+/)).toEqual([
    '# Fill in the form',
    '## 1. Begin',
    '![Begin: the “Name” field is highlighted](01.png)',
    '1. Type ``a `b` <c>`` in **Name**.',
    '2. Choose **Very large** in **Size**.',
    '3. Choose an option in the list.',
    '4. Press `Ctrl`\\+`Enter`.',
    '5. Click the button.',
    '6. Click **Go on**.',
    '7. Point at **Later**.',
    '',
  ]);
});

test('in another language it adds no English', async ({ shell, server }) => {
  const steps = [{ target: '#name', title: 'Anfang', actions: [ACTIONS[1], ACTIONS[6]] }];
  await write(shell, steps, serveApp(server, FORM), '--locale', 'de', '--title', 'Ein <Formular>');
  expect(await shell.read('guide/README.md')).toBe(
    '# Ein &lt;Formular\\>\n\n## 1. Anfang\n\n![Anfang: Name](01.png)\n\n1. **Size**: `Very large`\n2. → **Go on**\n',
  );
  expect(await shell.read('guide/index.html')).toMatch(/lang="de".*<title>Ein &#60;Formular/s);
});

test('Markdown keeps its links and text stays text, alike in both pages', async ({
  shell,
  server,
  visit,
}) => {
  const text = '*a* [b](c) <img src=x> &amp; `d`\n# e\n\n    1) f | g ~~h~~';
  const body = [
    'See [the **docs**](https://example.com/a_(b)?c=1&d=2), [not this](javascript:alert(1)) <script>x</script> \\![i](/i)',
    '3. one\n   - `` `two` ``\n4. three',
    '> quoted',
    '````\n```\n<b>\n````',
  ].join('\n\n');
  const steps = [
    { title: '*One* #', body: text },
    { title: 'Two', body, bodyFormat: 'markdown' },
  ];
  await write(shell, steps, serveApp(server, '<p>'));
  const { page } = await visit('<p>');
  const read = () =>
    page.evaluate(() => ({
      // biome-ignore lint/performance/useDomNodeTextContent: the words are compared as they are shown
      words: document.body.innerText
        .replace(/^\d\.?\s/gm, '')
        .replace(/\s+/g, ' ')
        .trim(),
      links: [...document.links].map((link) => link.getAttribute('href')),
      tags: [...document.body.querySelectorAll(':not(main,section,span,p)')].map(
        ({ localName }) => localName,
      ),
    }));
  await page.setContent(marked.parse(await shell.read('guide/README.md')));
  const ofMarkdown = await read();
  await page.goto(pathToFileURL(shell.path('guide/index.html')).href);
  expect(await read()).toEqual(ofMarkdown);
  expect(ofMarkdown.links).toEqual(['https://example.com/a_(b)?c=1&d=2', '/i']);
  expect(ofMarkdown.words).toContain(text.replace(/\s+/g, ' '));
  expect(ofMarkdown.words).toContain('See the docs, not this <script>x</script> !i');
  expect(ofMarkdown.tags.join(' ')).toBe(
    'h1 h2 br img h2 a strong a ol li ul li code li blockquote pre code img',
  );
});

test('a picture is cropped around the target and its label', async ({ shell, server }) => {
  const url = serveApp(
    server,
    `<div style="height: 2000px"></div><p id=far style="margin-left: 1100px; height: 40px; background: #0f0"></p>
    <div style="height: 2000px"></div>`,
  );
  await write(shell, [{ target: '#far', title: 'Far' }, { title: 'All' }], url);
  const [near, whole] = await Promise.all(
    ['01', '02'].map(async (name) => new Picture(await readFile(shell.path(`guide/${name}.png`)))),
  );
  expect([near, whole].map(({ bounds }) => `${bounds.width}x${bounds.height}`)).toEqual([
    '748x420',
    '1280x720',
  ]);
  const lit = near.litBounds();
  expect([lit.x, lit.y, 420 - lit.y - lit.height].every((margin) => margin > 30)).toBe(true);
  expect([lit.y + 28, lit.y + lit.height - 28].map((y) => near.colour({ x: 680, y }))).toContainEqual([
    0, 255, 0,
  ]);
});

test('a folder with no index.html is replaced, and an edited index.html is not', async ({
  shell,
  server,
}) => {
  const url = serveApp(server, '<p>');
  await write(shell, [{ title: 'First' }], url);
  const png = await readFile(shell.path('guide/01.png'));
  await mkdir(shell.path('old'));
  const where = { folder: shell.path('old'), pageName: 'README.md', pictureNames: /\.png$/ };
  const pictures = new Map([
    ['01.png', png],
    ['02.png', png],
  ]);
  await writeIllustratedPage(where, '# tour\n\n![Step 1](01.png)\n', pictures, new AbortController().signal);
  const again = () => shell.runTour('record', [{ title: 'New' }], url, ['--out', 'old']);
  expect(await again()).toMatchObject({ status: 0 });
  expect(await shell.list('old')).toEqual(['01.png', 'README.md', 'index.html']);
  await appendFile(shell.path('old/index.html'), '<p>Mine');
  expectOneLine(await again(), /old\/index.html: Footlight did not write this/);
});
