import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';
import { root } from '../support/server.js';
import { expect, test } from '../support/test.js';
import { expectOnlyLit } from '../support/usable.js';
import { bundle, serve } from './support.js';

const doc = readFileSync(join(root, 'docs/frameworks.md'), 'utf8');

const recipeIn = (language) => doc.match(new RegExp(`^\`\`\`${language}\\r?\\n(.*?)^\`\`\``, 'ms'))[1];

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
