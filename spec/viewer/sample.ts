// A small demo whose copies are written by hand, and the file that the command would make of it.
import { build } from 'esbuild';
import { viewerPageWith } from '../../lib/cli/record/viewer-page.js';
import { MARK } from '../../lib/page-copy/types.js';
import { cssAsText } from '../../scripts/build/css-as-text.mjs';

const RULES = `
  body { margin: 0; font: 16px system-ui; background: #f6f7fb }
  h1 { margin: 0; padding: 20px 40px; background: #2456d6; color: #fff; font-size: 22px }
  button, input, ul { position: absolute; box-sizing: border-box; margin: 0; font: inherit }
  button { left: 1080px; top: 100px; width: 160px; height: 40px }
  input { left: 40px; top: 100px; width: 300px; height: 40px }
  ul { left: 40px; top: 180px; width: 1200px; height: 300px; padding: 20px 40px; background: #fff; overflow: auto }
  li { height: 40px }`;

const element = (tag, attributes, ...children) => ({ tag, attributes, children });

/** The app under a heading by which a test knows the moment. */
export function moment(heading, target, { value = '', extra = [] } = {}) {
  const rows = Array.from({ length: 30 }, (_, at) => element('li', {}, `Order ${at + 1}`));
  const body = element(
    'body',
    {},
    element('h1', {}, heading),
    element('input', { [MARK]: 'field', value, 'aria-label': 'Customer' }),
    element('button', { [MARK]: 'button' }, 'New order'),
    element('ul', { [MARK]: 'list' }, ...rows),
    ...extra,
  );
  return { copy: { root: element('html', { lang: 'en' }, body), rules: ['rules'] }, target };
}

export const dialog = { ...element('dialog', {}, element('textarea', {})), layer: 'modal' };

export const NAME = 'Harbour Street Bakery';

export const sample = (changes = {}) => ({
  id: 'orders',
  title: 'Take an order',
  language: 'en',
  size: { width: 1280, height: 720 },
  assets: { rules: RULES },
  steps: [
    {
      id: 'new',
      look: { title: 'Begin', body: 'Every order starts with this button.', dwell: 100 },
      moment: moment('Orders', 'button'),
      actions: [{ do: 'click', mark: 'button', after: moment('Clicked', 'button') }],
    },
    {
      id: 'name',
      look: { title: 'Name', body: 'Say who it is for.', dwell: 100 },
      moment: moment('Form', 'field'),
      actions: [
        { do: 'type', mark: 'field', text: NAME, after: moment('Typed', 'field', { value: NAME }) },
        { do: 'press', text: 'Enter', after: moment('Sent', 'field') },
      ],
    },
    {
      id: 'list',
      look: { title: 'List', body: 'See [the guide](https://example.com/).', isMarkdown: true, dwell: 100 },
      moment: moment('Saved', 'list'),
      actions: [],
    },
  ],
  ...changes,
});

let bundling: Promise<string> | undefined;

export async function fileOf(demo) {
  bundling ??= build({
    entryPoints: ['lib/viewer/index.ts'],
    bundle: true,
    minify: true,
    target: 'es2022',
    write: false,
    plugins: [cssAsText],
  }).then(({ outputFiles }) => outputFiles[0].text);
  return viewerPageWith(demo, await bundling);
}
