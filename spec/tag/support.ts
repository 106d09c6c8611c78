import { gzipSync } from 'node:zlib';
import { bundleTag } from '../../scripts/build/tag.mjs';
import { send } from '../../scripts/site/static-files.mjs';
import { fullScript } from '../labels/support.js';
import { asDocument } from '../support/server.js';

let bundling;

const BODY = '<h1>App</h1><button id="help" data-footlight-start="welcome">Help</button>';

export const tourOf = (...titles) => ({ steps: titles.map((title) => ({ target: 'h1', title })) });

/**
 * An app with its JSON `files`, and a CDN on another origin. Every other path is a page whose head is `site.head`, with
 * CDN for the tag's address. A file that is a function is waited for. `fetched` lists what was asked of either.
 */
export async function serveSite(server, head, files, headers) {
  bundling ??= bundleTag();
  const scripts = (await bundling).files;
  const site = { head, fetched: [] };
  const cdn = server
    .mount((path, _, response) => {
      const [folder, name] = path.split('/');
      const open = { 'access-control-allow-origin': '*' };
      if (folder === 'latest') return response.writeHead(302, { ...open, location: `../1.0/${name}` }).end();
      site.fetched.push({ name, body: scripts.get(name) });
      send(response, { type: 'text/javascript', body: scripts.get(name), headers: open });
    })
    .replace('127.0.0.1', 'localhost');
  site.cdn = `${cdn}1.0/footlight.js`;
  site.app = server.mount(async (name, _, response) => {
    if (name === 'classic.js') return send(response, { type: 'text/javascript', body: await fullScript() });
    if (!name.endsWith('.json')) {
      const body = asDocument(BODY).replace('</head>', `${site.head.replaceAll('CDN', site.cdn)}</head>`);
      return send(response, { type: 'text/html; charset=utf-8', body, headers });
    }
    const file = typeof files[name] === 'function' ? await files[name]() : files[name];
    const body = typeof file === 'string' || Buffer.isBuffer(file) ? file : JSON.stringify(file);
    site.fetched.push({ name, body });
    send(response, file && { type: 'application/json', body });
  });
  return site;
}

export const tag = (attributes) => `<script type="module" src="CDN" ${attributes}></script>`;

const isScript = ({ name }) => name.endsWith('.js');

export const scriptBytes = ({ fetched }) =>
  fetched.filter(isScript).reduce((sum, { body }) => sum + gzipSync(body).length, 0);

export const filesFetched = ({ fetched }) => fetched.filter((one) => !isScript(one)).map(({ name }) => name);

export const reasonFor = ({ page }, id) =>
  page.evaluate(async (id) => (await footlight.explain(id)).reason, id);
