import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { buildSite } from '../../scripts/site/build.mjs';
import { readStatic, send } from '../../scripts/site/static-files.mjs';

/** Builds the site afresh and serves it from a subfolder, where only relative links work. */
async function buildAndServe() {
  const folder = await mkdtemp(join(tmpdir(), 'footlight-site-'));
  await buildSite(join(folder, 'nested'));
  const server = createServer(async (request, response) => {
    send(response, await readStatic(folder, new URL(request.url, 'http://localhost').pathname));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/nested/index.html`;

  return {
    url,
    folder: join(folder, 'nested'),
    at: (path) => new URL(path, url).href,
    async close() {
      server.closeAllConnections();
      server.close();
      await rm(folder, { recursive: true });
    },
  };
}

/** The site, served for as long as the tests of a file run. */
export function serveSite() {
  const site = {};
  beforeAll(async () => void Object.assign(site, await buildAndServe()));
  afterAll(() => site.close?.());
  return site;
}

/** The sample app's frame, and the tour in it. */
export function framedAppOf(page) {
  const frame = page.frameLocator('iframe');
  return {
    locator: (...query) => frame.locator(...query),
    title: (text) => frame.locator('footlight-tour [part~="title"]', { hasText: text }),
    // The app has a Done button too, and it comes before the tour's.
    press: (name) => frame.getByRole('button', { name, exact: true }).last().click(),
  };
}
