import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSite } from '../../scripts/build-site.mjs';
import { readStatic, send } from '../../scripts/static-files.mjs';

/** Builds the site afresh and serves it from a subfolder, where only relative links work. */
export async function serveSite() {
  const folder = await mkdtemp(join(tmpdir(), 'footlight-site-'));
  await buildSite(join(folder, 'nested'));
  const server = createServer(async (request, response) => {
    send(response, await readStatic(folder, new URL(request.url, 'http://localhost').pathname));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${server.address().port}/nested/index.html`,
    async close() {
      server.closeAllConnections();
      server.close();
      await rm(folder, { recursive: true });
    },
  };
}
