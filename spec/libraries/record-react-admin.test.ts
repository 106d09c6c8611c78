// An article and a zoomed video of an app that we did not write.
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { serveApp } from '../cli/apps.js';
import { expect, need, test } from '../cli/command.js';
import { cuesOf, frameAt } from '../cli/videos.js';
import { Picture } from '../support/picture.js';
import { bundleApp } from './bundle.js';

async function serveAdmin(server) {
  const { script } = await bundleApp(fileURLToPath(new URL('apps/react-admin.jsx', import.meta.url)));
  return serveApp(server, {
    '': '<div id="app"></div><script src="js"></script>',
    js: (_request, response) =>
      response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(script),
    saved: '<p>',
  });
}

const CLICK = { do: 'click' };
const TOUR = {
  id: 'add-an-order',
  defaults: { wait: 20_000, dwell: 2500, bodyFormat: 'markdown' },
  steps: [
    { target: 'tbody', title: 'Your orders', body: 'See [the **order** rules](https://example.com/rules).' },
    { target: '.RaCreateButton-root', title: 'Start a new one', actions: [CLICK] },
    {
      target: '[name=customer]',
      title: 'Say who and what',
      body: 'Both are needed:\n\n- the customer\n- the item',
      actions: [
        { do: 'type', text: 'Ada Byron' },
        { do: 'type', target: '[name=item]', text: 'Oak shelf' },
      ],
    },
    {
      target: '[role=combobox]',
      title: 'Pick the shipping',
      actions: [CLICK, { do: 'click', target: '[data-value=express]' }],
    },
    { target: '#save', title: 'Save it', actions: [CLICK] },
  ],
};
const FLAGS = [
  '--mask',
  'td.column-customer',
  '--mask',
  '[name=customer]',
  '--hide',
  '.RaLoadingIndicator-loadedIcon',
];

test('an article names the controls of react-admin, and not what is masked', async ({ shell, server }) => {
  const result = await shell.runTour('record', TOUR, await serveAdmin(server), ['--out', 'guide/', ...FLAGS]);
  expect(result).toMatchObject({ status: 0, stderr: '' });
  const text = await shell.read('guide/README.md');
  expect(text).toContain('1. Fill in **Customer**.\n2. Type `Oak shelf` in **Item**.');
  expect(text).toContain('1. Click **Shipping**.\n2. Click **Express**.');
  expect(text + (await shell.read('guide/index.html'))).not.toMatch(/Byron|Quintero/);
  expect(new Picture(await readFile(shell.path('guide/02.png'))).bounds.width).toBeLessThan(1000);
});

test('a zoomed video of react-admin is close on a button', { timeout: 180_000 }, async ({
  shell,
  server,
}) => {
  need('ffmpeg');
  const flags = ['--out', 'demo.mp4', '--zoom', '--fps', '10', ...FLAGS];
  const result = await shell.runTour('record', TOUR, await serveAdmin(server), flags);
  expect(result).toMatchObject({ status: 0, stderr: '' });
  const { start, end } = cuesOf(await shell.read('demo.vtt'))[1];
  const widths = [];
  for (const share of [0.3, 0.45, 0.6])
    widths.push((await frameAt(shell, 'demo.mp4', start + (end - start) * share)).litBounds().width);
  // The label is the widest thing that is lit: 238 pixels, seen 1.8 times as large.
  expect(widths).toContainEqual(expect.closeTo(428, -1.5));
});
