import { build } from 'esbuild';
import { cssAsText } from '../../scripts/build/css-as-text.mjs';
import { asDocument, root } from '../support/server.js';

/** Bundles an app's code, in which `footlight` is the library's source. */
export async function bundle({ alias, ...options }) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    bundle: true,
    write: false,
    alias: {
      footlight: './lib/index.ts',
      'footlight/onboarding': './lib/onboarding/index.ts',
      'footlight/react/onboarding': './lib/react/onboarding.ts',
      'footlight/vue': './lib/vue/index.ts',
      ...alias,
    },
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [cssAsText],
    logLevel: 'silent',
    ...options,
  });
  return outputFiles[0].text;
}

/** Serves a page and one script, with no other copy of the library. A margin keeps a fragment's hole on screen. */
export function serve(server, html, name, code) {
  const page = /^<!doctype/i.test(html) ? html : asDocument(`<main style="margin: 60px">${html}</main>`);
  return server.mount((path, _request, response) => {
    const [type, body] = path === name ? ['javascript', code] : ['html', page];
    response.writeHead(200, { 'content-type': `text/${type}; charset=utf-8` }).end(body);
  });
}

/** Serves a page whose `main.js` is this module, bundled. */
export async function serveApp(server, html, contents) {
  return serve(
    server,
    html,
    'main.js',
    await bundle({ stdin: { contents, resolveDir: root }, format: 'esm' }),
  );
}
