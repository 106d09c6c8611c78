import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { bundleTag } from '../scripts/build/tag.mjs';
import { send } from '../scripts/site/static-files.mjs';
import { STEPS } from './page.mjs';

const TYPES = { '': 'text/html', '.js': 'text/javascript', '.json': 'application/json' };

/** The chunks that play a tour file. */
const PLAYER = ['reading', 'read-tour', 'drawing', 'play'];

/** Runs in the page. The tour waits to be asked for, so that its start can be measured alone. */
async function addTag(loadedFirst) {
  const tag = Object.assign(document.createElement('script'), { type: 'module', src: '/footlight.js' });
  tag.dataset.onboarding = '/onboarding.json';
  await new Promise((resolve) => {
    addEventListener('footlight-ready', resolve);
    document.head.append(tag);
  });
  await footlight.explain('bench');
  await Promise.all(loadedFirst.map((name) => import(`/${name}`)));
  const press = (part) =>
    document.querySelector('footlight-tour').shadowRoot.querySelector(`[part~=${part}]`).click();
  window.entrant = { start: () => void footlight.start('bench'), next: () => press('next') };
}

/**
 * Serves the module tag, since Chrome compiles off the main thread only what comes over the network.
 * The entrant `tag` has its code already, as the others do, and `tag-fetching` gets it as part of its start.
 */
export async function serveTag() {
  const { files, chunks } = await bundleTag();
  const player = chunks.filter(({ name }) => PLAYER.includes(name)).map(({ fileName }) => fileName);
  files.set('', '<!doctype html>');
  files.set('tour.json', JSON.stringify({ steps: STEPS }));
  files.set('onboarding.json', JSON.stringify({ tours: [{ id: 'bench', tour: 'tour.json', auto: false }] }));
  const server = createServer(({ url }, response) => {
    const name = url.slice(1);
    send(response, files.has(name) ? { type: TYPES[extname(name)], body: files.get(name) } : undefined);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  server.unref();
  const address = `http://127.0.0.1:${server.address().port}/`;
  const entrant = (loadedFirst) => ({
    address,
    script: `(${addTag})(${JSON.stringify(loadedFirst)})`,
    style: '',
  });
  return { tag: entrant(player), 'tag-fetching': entrant([]) };
}
