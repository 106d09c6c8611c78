import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { manualFiles } from '../../scripts/site/manual.mjs';
import { renderMarkdown } from '../../scripts/site/markdown.mjs';

test('the README’s table orders and names the pages, and the rest follow', async () => {
  const root = await mkdtemp(join(tmpdir(), 'footlight-manual-'));
  onTestFinished(() => rm(root, { recursive: true }));
  await mkdir(join(root, 'docs'));
  await writeFile(join(root, 'README.md'), '| [First](docs/c.md) | x |\n| [Second](docs/b.md) | y |');
  for (const name of ['a.md', 'b.md', 'c.md', 'd.gif'])
    await writeFile(join(root, 'docs', name), `# On ${name}`);

  const files = await manualFiles(root);
  expect(files.map(({ path }) => path)).toEqual(
    ['index.html', 'c.html', 'b.html', 'a.html', 'd.gif'].map((name) => `manual/${name}`),
  );
  expect(files[0].contents.match(/(?<=<strong>)[^<]+/g)).toEqual(['First', 'Second', 'On a.md']);
});

test('headings get the anchors that GitHub gives them', () => {
  const { headings } = renderMarkdown("## The label's `fit`, & more\n## Options\n## Options");
  expect(headings.map(({ id }) => id)).toEqual(['the-labels-fit--more', 'options', 'options-1']);
});

test('links lead to pages of the site, or become text', () => {
  const { html } = renderMarkdown('[a](tours.md#keys) [b](../lib/x.ts) [c](https://example.com/x.md)');
  expect(html).toBe('<p><a href="tours.html#keys">a</a> b <a href="https://example.com/x.md">c</a></p>\n');
});

test('code is coloured, and never read as markup', () => {
  expect(renderMarkdown('```ts\nconst a = 1;\n```').html).toContain(
    '<span class="token keyword">const</span>',
  );
  for (const fence of ['html', 'text', '']) {
    expect(renderMarkdown(`\`\`\`${fence}\n<script>\n\`\`\``).html).not.toContain('<script');
  }
});

test('the overview and the sidebar have the README’s groups', async () => {
  const [overview] = await manualFiles(fileURLToPath(new URL('../..', import.meta.url)));
  const groups = ['Start', 'Onboarding', 'Guides', 'Files and the command', 'Demos to publish', 'Reference'];
  expect(overview.contents.match(/(?<=<h2>)[^<]+/g)).toEqual(groups);
  expect(overview.contents.match(/(?<=class="group">)[^<]+/g)).toEqual(groups);
});
