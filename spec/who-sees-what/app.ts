import { build } from 'esbuild';
import { cssAsText } from '../../scripts/build/css-as-text.mjs';
import { asDocument, root } from '../support/server.js';
import { expect } from '../support/test.js';

let bundling;

/** The entry and its chunks by name, as a bundler that splits would ship them. */
async function bundle() {
  const { outputFiles, metafile } = await build({
    entryPoints: { onboarding: 'lib/onboarding/index.ts', tour: 'lib/tour/eager.ts' },
    absWorkingDir: root,
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'lib',
    write: false,
    metafile: true,
    plugins: [cssAsText],
  });
  return new Map(
    outputFiles.map(({ path, text }) => {
      const name = `lib/${path.split('/').at(-1)}`;
      return [name, { text, sources: Object.keys(metafile.outputs[name].inputs) }];
    }),
  );
}

/**
 * An app whose every page runs `script`, with `open(options)`, `tourOf(...titles)`, `go(path)` and `events` at hand.
 * `fetched` lists the files asked for, and the sources of the scripts among them.
 */
export async function serveApp(server, script, { body = '', files = {}, before = '' } = {}) {
  bundling ??= bundle();
  const scripts = await bundling;
  const fetched = [];
  const url = server.mount((path, _request, response) => {
    const send = (type, text) => response.writeHead(200, { 'content-type': type }).end(text);
    fetched.push(path, ...(scripts.get(path)?.sources ?? []));
    if (scripts.has(path)) return send('text/javascript', scripts.get(path).text);
    if (path in files) return send('application/json', JSON.stringify(files[path]));
    if (path.endsWith('.json')) return response.writeHead(404).end();
    const page = `<base href="${url}"><h1>App</h1>${body}<script>${before}</script><script type="module">
      import { createOnboarding } from './lib/onboarding.js';
      window.events = [];
      window.tourOf = (...titles) => ({ steps: titles.map((title) => ({ id: title.toLowerCase(), title })) });
      window.go = (path) => history.pushState(null, '', path);
      function open(options) {
        window.onboarding = createOnboarding({ gap: 0, ...options });
        onboarding.on('event', (event) => events.push(event));
      }
      ${script}</script>`;
    send('text/html; charset=utf-8', asDocument(page));
  });
  return { url, fetched };
}

export const explain = ({ page }, id) => page.evaluate((id) => onboarding.explain(id), id);

export const statuses = ({ page }) =>
  page.evaluate(() => onboarding.state.tours.map(({ id, status }) => `${id} ${status}`));

/** Waits for `explain` to say these words. */
export const says = (visitor, id, words) =>
  expect.poll(async () => (await explain(visitor, id)).message).toContain(words);
