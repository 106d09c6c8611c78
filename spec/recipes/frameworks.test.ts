import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';
import { cssAsText } from '../../scripts/build/css-as-text.mjs';
import { samples } from '../docs/samples.js';
import { expectBeside, expectCleanUnderAxe, seesLabel } from '../support/own-label.js';
import { root } from '../support/server.js';
import { expect, test } from '../support/test.js';
import { expectOnlyLit } from '../support/usable.js';
import { bundle, serve } from './support.js';

const doc = readFileSync(join(root, 'docs/frameworks.md'), 'utf8');

const recipeIn = (language) => doc.match(new RegExp(`^\`\`\`${language}\\r?\\n(.*?)^\`\`\``, 'ms'))[1];

/** Serves a compiled component. `mounting` puts `App` in `target`, and defines `unmount`. */
async function serveComponent(server, compiled, mounting, plugins = []) {
  const contents = `${compiled.replace('export default', 'const App =')}
    const target = document.getElementById('app');
    ${mounting}`;
  const code = await bundle({ stdin: { contents, resolveDir: root }, plugins: [cssAsText, ...plugins] });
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

const vueApp = (source) => [
  compileScript(parse(source).descriptor, { id: 'recipe', inlineTemplate: true }).content,
  `import { createApp } from 'vue';
  const app = createApp(App);
  app.mount(target);
  window.unmount = () => app.unmount();`,
];

const svelteApp = (source) => [
  compile(source, { name: 'Recipe' }).js.code,
  `import * as svelte from 'svelte';
  const app = svelte.mount(App, { target });
  window.unmount = () => svelte.unmount(app);`,
];

const COMPONENTS = { Vue: () => vueApp(recipeIn('vue')), Svelte: () => svelteApp(recipeIn('svelte')) };

const recipesUnder = (wanted) => samples.filter(({ heading }) => heading === wanted).map(({ code }) => code);

/** The recipe's second file imports its first. */
function svelteLabelApp() {
  const [card, app] = recipesUnder('A Svelte component as the label');
  const contents = compile(card, { name: 'TourCard' }).js.code;
  const setup = (build) => {
    build.onResolve({ filter: /TourCard\.svelte$/ }, ({ path }) => ({ path, namespace: 'card' }));
    build.onLoad({ filter: /./, namespace: 'card' }, () => ({ contents, resolveDir: root }));
  };
  return [...svelteApp(app), [{ name: 'card', setup }]];
}

const LABELS = { Vue: () => vueApp(recipesUnder('A slot as the label')[0]), Svelte: svelteLabelApp };

test.for(Object.keys(LABELS))(
  "the %s recipe's card is the label, and is unmounted with its step",
  async (name, { visit, server }) => {
    const visitor = await visit(await serveComponent(server, ...LABELS[name]()));
    const { page } = visitor;
    await page.addStyleTag({ content: '.card { background: white; padding: 16px }' });
    await page.getByRole('button', { name: 'Show me around' }).click();
    const label = await (await seesLabel(visitor, 'Search')).elementHandle();
    await expectBeside(visitor, '[role=dialog]', '#search');
    await expectCleanUnderAxe(visitor);
    await page.getByRole('button', { name: 'Done' }).click();
    await visitor.seesNoTour();
    await expect.poll(() => label.textContent()).toBe('');
    expect(visitor.consoleErrors).toEqual([]);
  },
);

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
