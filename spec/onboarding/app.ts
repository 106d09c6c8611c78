import { once } from 'node:events';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { onTestFinished } from 'vitest';
import { cssAsText } from '../../scripts/build/css-as-text.mjs';
import { root } from '../support/server.js';
import { toSource } from '../support/to-source.js';

let bundling;
const bundle = () =>
  (bundling ??= build({
    stdin: {
      contents: `export * from './lib/index.ts';
        export { persist } from './lib/wizard/index.ts';
        export { parseTour } from './lib/format/index.ts';`,
      resolveDir: root,
    },
    bundle: true,
    write: false,
    minify: true,
    globalName: 'Footlight',
    mainFields: ['module', 'main'],
    plugins: [cssAsText],
  }));

/** In the page: a storage that lives on the app's server. */
export const SERVER_STORAGE = `{
  getItem: async (key) => (await fetch('/store/' + key)).text(),
  setItem: (key, body) => fetch('/store/' + key, { method: 'PUT', body, keepalive: true }),
  removeItem: (key) => fetch('/store/' + key, { method: 'DELETE' }),
}`;

/** A page's script: it makes `tour`, makes one call, and logs and keeps the answer as `began`. */
export const boot = (options, call = 'tour.resume()') => `
  window.tour = Footlight.createTour(${typeof options === 'string' ? options : toSource(options)});
  window.began = ${call};
  began.then((answer) => console.log(location.pathname + ' ' + answer));`;

/**
 * A site of several pages that all run `script`. A page is a body's HTML, or a function that answers by itself.
 * `loads` lists the pages asked for, and `stored` is what `SERVER_STORAGE` holds.
 */
export async function serveApp(pages, script) {
  const library = (await bundle()).outputFiles[0].text;
  const loads = [];
  const stored = new Map();
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    if (pathname === '/library.js') {
      return response.writeHead(200, { 'cache-control': 'max-age=600' }).end(library);
    }
    if (pathname.startsWith('/store/')) {
      const key = pathname.slice('/store/'.length);
      if (request.method === 'PUT') stored.set(key, (await request.toArray()).join(''));
      if (request.method === 'DELETE') stored.delete(key);
      return response.end(stored.get(key));
    }
    const page = pages[pathname];
    if (page === undefined) return response.writeHead(204).end();
    if (request.headers['sec-fetch-dest'] === 'document') loads.push(pathname);
    if (typeof page === 'function') return page(response, request);
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
    response.end(`<!doctype html><html lang="en"><title>App</title><body style="margin: 80px">${page}
      <script src="/library.js"></script><script type="module">${script}</script>`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { url: (path) => `http://127.0.0.1:${server.address().port}${path}`, loads, stored };
}

export const redirectTo = (location) => (response) => response.writeHead(303, { location }).end();

/** Clicks without waiting for the page to come to rest, since it may be going away. */
export async function leaveBy({ page }, selector) {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
}

export const NEXT = 'footlight-tour [part~=next]';
export const BACK = 'footlight-tour [part~=back]';

/** What a page's call answered. Heard on the console, since a look into the page counts as a gesture. */
export async function answerOn({ page }, path, act) {
  const heard = page.waitForEvent('console', (message) => message.text().startsWith(`${path} `));
  await act();
  return (await heard).text().endsWith('true');
}

export const pathOf = ({ page }) => page.url().replace(/^.*?\d\//, '/');

export async function violations({ page }, selector) {
  await page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
  const { violations, passes } = await page.evaluate((selector) => axe.run(selector), selector);
  if (!passes.some(({ id }) => id === 'button-name')) throw new Error('axe saw no button');
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
