import { build } from 'esbuild';
import { PNG } from 'pngjs';
import { PageCopier } from '../../lib/cli/record/assets.js';
import { COPIER } from '../../scripts/build/command.mjs';
import { root } from '../support/server.js';
import { test as base, expect } from '../support/test.js';

export { expect };

async function bundle(options) {
  const { outputFiles } = await build({ bundle: true, write: false, absWorkingDir: root, ...options });
  return outputFiles[0].text;
}

const copierScript = bundle(COPIER);
const showScript = bundle({ entryPoints: ['lib/page-copy/show-copy.ts'], globalName: 'viewer' });

const VIEWER = `<!doctype html><meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:">
  <iframe sandbox="allow-same-origin" style="position:fixed; inset:0; width:100%; height:100%; border:0"></iframe>`;

/** A PNG of one colour. */
export function pngOf(colour, size = 40) {
  const png = new PNG({ width: size, height: size });
  png.data.fill(Buffer.from([...colour, 255]));
  return PNG.sync.write(png);
}

/** Serves files by name, each as `[type, body]`. Returns their folder's address, and the list of what is asked for. */
export function serveFiles(server, files) {
  const asked = [];
  const url = server.mount((path, _request, response) => {
    asked.push(path);
    const [type, body] = files[path] ?? [];
    if (type) response.writeHead(200, { 'content-type': type }).end(body);
    else response.writeHead(404).end();
  });
  return { url, asked, elsewhere: url.replace('127.0.0.1', 'localhost') };
}

/** The share of pixels that are the same in two screenshots. */
function likeness(...shots) {
  const [a, b] = shots.map((shot) => PNG.sync.read(shot).data);
  let same = 0;
  for (let at = 0; at < a.length; at += 4) {
    if ([0, 1, 2].every((channel) => Math.abs(a[at + channel] - b[at + channel]) <= 12)) same++;
  }
  return same / (a.length / 4);
}

/** `open(url, { hide, mask, viewport })` opens an app, with a copier and a viewer that has no network. */
export const test = base.extend({
  open: async ({ browser }, use) => {
    const contexts = [];
    await use(async (url, { viewport = { width: 400, height: 200 }, ...concealed } = {}) => {
      const context = await browser.newContext({ viewport, reducedMotion: 'reduce' });
      // What a copy shows must not follow the viewer's own preferences.
      const offline = await browser.newContext({ viewport, offline: true, colorScheme: 'dark' });
      contexts.push(context, offline);
      const copier = new PageCopier(context, concealed, () => copierScript);
      const [page, viewer] = await Promise.all([context.newPage(), offline.newPage()]);
      await Promise.all([page.goto(url), viewer.setContent(VIEWER)]);
      await viewer.evaluate(`${await showScript}; window.viewer = viewer; 0`);

      const show = (copy) =>
        viewer.evaluate(
          (json) => viewer.showCopy(document.querySelector('iframe'), ...JSON.parse(json)),
          JSON.stringify([copy, copier.assets]),
        );
      /** Copies the page and shows the copy. */
      async function compare() {
        await page.evaluate(() => document.fonts.ready);
        const live = await page.screenshot();
        const copy = await copier.take(page);
        await show(copy);
        return { copy, likeness: likeness(live, await viewer.screenshot()) };
      }
      return { page, viewer, copier, show, compare };
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});
