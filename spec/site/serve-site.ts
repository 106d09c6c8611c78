import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { readStatic, send } from '../../scripts/site/static-files.mjs';
import { root } from '../support/server.js';

/** The built site, served for as long as the tests of a file run. It is in a subfolder, where only relative links work. */
export function serveSite() {
  const site = { folder: join(root, '.site'), at: (path) => new URL(path, site.url).href };
  const server = createServer(async (request, response) => {
    const [, path] = /^\/nested(\/.*)/.exec(new URL(request.url, 'http://localhost').pathname) ?? [];
    send(response, path && (await readStatic(site.folder, path)));
  });
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    site.url = `http://127.0.0.1:${server.address().port}/nested/index.html`;
  });
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });
  return site;
}

/** The sample app's frame, and the tour in it. */
export function framedAppOf(page) {
  const frame = page.frameLocator('iframe[src*="frame/"]');
  return {
    locator: (...query) => frame.locator(...query),
    title: (text) => frame.locator('footlight-tour [part~="title"]', { hasText: text }),
    // The app has a Done button too, and it comes before the tour's.
    press: (name) => frame.getByRole('button', { name, exact: true }).last().click(),
  };
}
