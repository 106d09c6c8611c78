import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { cssAsText } from '../../scripts/build/css-as-text.mjs';
import { readStatic, send } from '../../scripts/site/static-files.mjs';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const HTML = 'text/html; charset=utf-8';
const LIBRARY = '/footlight.js';

// From the source and in memory, so no test depends on dist/ and runs cannot disturb each other.
async function bundleLibrary() {
  const { outputFiles } = await build({
    entryPoints: [join(root, 'lib/global.ts')],
    bundle: true,
    write: false,
    globalName: 'Footlight',
    target: 'es2022',
    plugins: [cssAsText],
    logLevel: 'silent',
  });
  return { type: 'text/javascript; charset=utf-8', body: outputFiles[0].text };
}

export function asDocument(html) {
  if (/^\s*<!doctype/i.test(html)) return html;
  return `<!doctype html><html lang="en"><head><title>Test page</title>
    <meta name="viewport" content="width=device-width, initial-scale=1"></head><body>${html}</body></html>`;
}

// A plain script tag in the head, so the library is under the page's CSP and the body stays as written.
function withLibrary(file) {
  const start = /^\s*<!doctype[^>]*>(\s*<html[^>]*>)?(\s*<head>)?/i;
  return { ...file, body: String(file.body).replace(start, `$&<script src="${LIBRARY}"></script>`) };
}

/** Serves spec/pages/ at /, /node_modules/, and inline pages. Each top-level page gets `Footlight`. */
export async function startServer() {
  const inMemory = new Map([[LIBRARY, await bundleLibrary()]]);
  const apps = new Map();
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const [, name, ...rest] = pathname.split('/');
    if (apps.has(name)) return apps.get(name)(rest.join('/'), request, response);
    const folder = pathname.startsWith('/node_modules/') ? root : join(root, 'spec/pages');
    const file = inMemory.get(pathname) ?? (await readStatic(folder, pathname));
    const isPage = file?.type === HTML && request.headers['sec-fetch-dest'] === 'document';
    if (pathname === '/favicon.ico') response.writeHead(204).end();
    else send(response, isPage ? withLibrary(file) : file);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;

  return {
    origin,
    /** Serves a document, or a body's contents, and returns its address. */
    host(html, headers = {}) {
      const path = `/inline-${inMemory.size}.html`;
      inMemory.set(path, { type: HTML, body: asDocument(html), headers });
      return origin + path;
    },
    /** Leaves a new folder to `answer(path, request, response)`, and returns its address. Its pages get no library. */
    mount(answer) {
      const name = `app-${apps.size}`;
      apps.set(name, answer);
      return `${origin}/${name}/`;
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
