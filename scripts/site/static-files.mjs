// What the site's server and the tests' server share.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, resolve, sep } from 'node:path';

const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.gif': 'image/gif',
  '.html': 'text/html; charset=utf-8',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** The file under `root` that a URL's path names, as `{ type, body }`. Nothing outside `root` is found. */
export async function readStatic(root, pathname) {
  try {
    const name = decodeURIComponent(pathname);
    const path = join(resolve(root), name, name.endsWith('/') ? 'index.html' : '');
    if (!path.startsWith(resolve(root) + sep)) return undefined;
    return { type: TYPES[extname(path)] ?? 'application/octet-stream', body: await readFile(path) };
  } catch {
    return undefined;
  }
}

/** Answers a request with a file, or with 404 when there is none. */
export function send(response, file) {
  const { type, body, headers } = file ?? { type: 'text/plain', body: 'Not found' };
  response.writeHead(file ? 200 : 404, { 'content-type': type, 'cache-control': 'no-store', ...headers });
  response.end(body);
}

/** Serves a folder on a free port of this machine. Returns its `origin`, and `close`. */
export async function serveFolder(root) {
  const server = createServer(async (request, response) =>
    send(response, await readStatic(root, request.url.split('?')[0])),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
