import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';
import { cssAsText } from '../../scripts/build/css-as-text.mjs';
import { asDocument, root } from '../support/server.js';
import { expect, test } from '../support/test.js';
import { expectOnlyLit } from '../support/usable.js';

const doc = readFileSync(join(root, 'docs/frameworks.md'), 'utf8');

const recipeIn = (language) => doc.match(new RegExp(`^\`\`\`${language}\\r?\\n(.*?)^\`\`\``, 'ms'))[1];

async function bundle(options) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    bundle: true,
    write: false,
    alias: { footlight: './lib/index.ts' },
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [cssAsText],
    logLevel: 'silent',
    ...options,
  });
  return outputFiles[0].text;
}

/** Serves a page and one script, with no other copy of the library. A margin keeps the hole on screen. */
function serve(server, html, name, code) {
  return server.mount((path, _request, response) => {
    const [type, body] =
      path === name
        ? ['javascript', code]
        : ['html', asDocument(`<main style="margin: 60px">${html}</main>`)];
    response.writeHead(200, { 'content-type': `text/${type}; charset=utf-8` }).end(body);
  });
}

/** Serves a compiled component. `mounting` puts `App` in `target`, and defines `unmount`. */
async function serveComponent(server, compiled, mounting) {
  const contents = `${compiled.replace('export default', 'const App =')}
    const target = document.getElementById('app');
    ${mounting}`;
  const code = await bundle({ stdin: { contents, resolveDir: root } });
  return serve(server, '<div id="app"></div><script src="app.js"></script>', 'app.js', code);
}

async function startTour(visitor) {
  await visitor.page.getByRole('button', { name: 'Show me around' }).click();
  await visitor.sees('Search');
}

async function takeTour(visitor) {
  const ending = visitor.page.getByText('You know your way.');
  await startTour(visitor);
  await expectOnlyLit(visitor, 'input');
  expect(await ending.isVisible()).toBe(false);
  await visitor.press('Done');
  await ending.waitFor();
  expect(visitor.consoleErrors).toEqual([]);
}

const COMPONENTS = {
  Vue: () => [
    compileScript(parse(recipeIn('vue')).descriptor, { id: 'recipe', inlineTemplate: true }).content,
    `import { createApp } from 'vue';
    const app = createApp(App);
    app.mount(target);
    window.unmount = () => app.unmount();`,
  ],
  Svelte: () => [
    compile(recipeIn('svelte'), { name: 'Recipe' }).js.code,
    `import * as svelte from 'svelte';
    const app = svelte.mount(App, { target });
    window.unmount = () => svelte.unmount(app);`,
  ],
};

test.for(Object.keys(COMPONENTS))(
  'the %s recipe runs, and ends with its component',
  async (name, { visit, server }) => {
    const visitor = await visit(await serveComponent(server, ...COMPONENTS[name]()));
    await takeTour(visitor);
    await startTour(visitor);
    await visitor.page.evaluate('unmount()');
    await visitor.seesNoTour();
    // A tour that was left running would end too, with a warning, once it missed its target.
    expect(visitor.warnings.filter((warning) => warning.includes('Footlight'))).toEqual([]);
  },
);

test('the script-tag recipe runs', async ({ visit, server }) => {
  const code = await bundle({ entryPoints: ['lib/global.ts'], globalName: 'Footlight', minify: true });
  await takeTour(await visit(serve(server, recipeIn('html'), 'footlight.global.js', code)));
});
