// The two packages do the work: when one is made to answer differently, the tour does as it says.
import { build } from 'esbuild';
import { cssAsText } from '../../scripts/build/css-as-text.mjs';
import { root } from '../support/server.js';
import { describe, expect, test } from '../support/test.js';
import { focusAfterEach } from '../support/usable.js';

/** Replaces the page's `Footlight` with a build in which some exports of a package are those of `source`. */
async function useAltered({ page }, name, source) {
  const altered = {
    name: 'altered',
    setup(bundler) {
      bundler.onResolve({ filter: new RegExp(`^${name}$`) }, ({ namespace }) =>
        namespace === 'altered' ? undefined : { path: name, namespace: 'altered' },
      );
      bundler.onLoad({ filter: /./, namespace: 'altered' }, () => ({
        contents: `import * as real from '${name}'; export * from '${name}'; ${source}`,
        resolveDir: root,
      }));
    },
  };
  const { outputFiles } = await build({
    stdin: { contents: `export * from './lib/index.ts'; export * from 'focus-trap';`, resolveDir: root },
    bundle: true,
    write: false,
    globalName: 'Footlight',
    plugins: [cssAsText, altered],
  });
  await page.addScriptTag({ content: outputFiles[0].text });
}

const place = (visitor, part) => visitor.box(visitor.part(part));

describe('Floating UI', () => {
  test.for([
    ['beside its hole', { target: '#two' }],
    ['in the middle', {}],
  ])('that answers 40 px further right puts a label %s there', async ([, step], { visit }) => {
    const visitor = await visit('boxes.html');
    await visitor.startTour({ steps: [{ ...step, title: 'Here' }] });
    const before = await place(visitor, 'label');
    await useAltered(
      visitor,
      '@floating-ui/dom',
      'export const computePosition = (...given) => real.computePosition(...given).then((to) => ({ ...to, x: to.x + 40 }));',
    );
    await visitor.startTour({ steps: [{ ...step, title: 'Here' }] });
    expect(await place(visitor, 'label')).toEqual({ ...before, x: before.x + 40 });
  });

  test('has its late answer dropped, when a newer one has come', async ({ visit }) => {
    const visitor = await visit('boxes.html');
    await useAltered(
      visitor,
      '@floating-ui/dom',
      `export async function computePosition(...given) {
        const position = await real.computePosition(...given);
        if (window.isSlow) await new Promise((resolve) => notes.push(resolve));
        return position;
      }`,
    );
    await visitor.startTour({ steps: [{ target: '#two', title: 'Two' }] });
    const before = await place(visitor, 'label');
    // A hole that only moves takes the last answer along, so this one changes its width too.
    await visitor.page.evaluate(
      `window.isSlow = true; two.style.translate = '-100px'; two.style.scale = '1.2 1'`,
    );
    await visitor.settled();
    await visitor.page.evaluate(
      `window.isSlow = false; two.style.translate = '-50px'; two.style.scale = '1.1 1'`,
    );
    await visitor.settled();
    expect(await visitor.page.evaluate('notes.map((answer) => answer()).length')).toBeGreaterThan(0);
    await visitor.settled();
    expect(await place(visitor, 'label')).toEqual({ ...before, x: before.x - 50 });
  });

  test('has answered by the time of `show`, and that by the time a move resolves', async ({ visit }) => {
    const visitor = await visit('boxes.html');
    await visitor.startTour({ steps: [{ target: '#one' }, { target: '#two' }] });
    const atShow = await visitor.page.evaluate(async () => {
      let box;
      const { shadowRoot } = document.querySelector('footlight-tour');
      tour.on(
        'show',
        () => (box = shadowRoot.querySelector('[part=label]').getBoundingClientRect().toJSON()),
      );
      await tour.next();
      return box;
    });
    await visitor.settled();
    expect(atShow).toMatchObject(await place(visitor, 'label'));
  });
});

describe('focus-trap', () => {
  const steps = [{ target: '#name', title: 'Name', hitTest: 'defer' }, { title: 'End' }];
  const FORM = `<button id="outside">Outside</button>
    <form id="form" role="dialog" style="margin: 80px"><input id="name"> <button id="save">Save</button></form>`;

  test('is what takes Tab from the label to the target', async ({ visit }) => {
    const visitor = await visit('<input id="name"><button id="after">After</button>');
    await useAltered(
      visitor,
      'focus-trap',
      'export const createFocusTrap = (areas, options) => real.createFocusTrap(areas, { ...options, isKeyForward: () => false });',
    );
    await visitor.startTour({ steps });
    expect(await focusAfterEach(visitor, 'Tab', 3)).not.toContain('#name');
    await visitor.part('next').focus();
    expect(await focusAfterEach(visitor, 'Shift+Tab', 1)).toEqual(['#name']);
  });

  describe.for([
    ['the same copy', (visitor) => useAltered(visitor, 'focus-trap', ''), 'Footlight'],
    [
      'its own copy',
      async ({ page }) => {
        for (const path of ['tabbable/dist/index.umd.js', 'focus-trap/dist/focus-trap.umd.js']) {
          await page.addScriptTag({ url: `/node_modules/${path}` });
        }
      },
      'focusTrap',
    ],
  ])('in an app that traps focus with %s', ([, load, library]) => {
    test.for(['role="dialog"', ''])(
      "takes turns with the app's trap around <form %s>",
      async (role, { visit }) => {
        const visitor = await visit(FORM.replace('role="dialog"', role));
        await load(visitor);
        await visitor.page.evaluate(`void (window.trap = ${library}.createFocusTrap(form).activate())`);
        await expect.poll(() => visitor.focused()).toBe('#name');
        await visitor.startTour({ steps });
        expect(await focusAfterEach(visitor, 'Tab', 4)).toEqual(['next', 'close', '#name', 'next']);
        await visitor.press('Next');
        await visitor.sees('End');
        await visitor.key('Escape');
        await visitor.seesNoTour();
        expect(await visitor.page.evaluate('[trap.active, trap.paused]')).toEqual([true, false]);
        expect(await focusAfterEach(visitor, 'Tab', 3)).toEqual(['#save', '#name', '#save']);
      },
    );
  });
});
