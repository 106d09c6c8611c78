import { spawnSync } from 'node:child_process';
import { script } from '../react/support.js';
import { seesLabel } from '../support/own-label.js';
import { expect, test } from '../support/test.js';
import { expectOnlyLit } from '../support/usable.js';
import { bundleVue, give, vuePage } from './support.js';

test('a wizard follows what its `when` reads and its options, and ends with its component', async ({
  visit,
}) => {
  const visitor = await visit(
    await vuePage(`const App = {
      setup() {
        const wizard = useWizard(() => ({
          plugins: [() => () => notes.push('unplug')],
          steps: [{ id: 'account' }, { id: 'company', when: () => given.isBusiness }, ...(given.more ?? [])],
        }));
        onMounted(wizard.start);
        return { wizard };
      },
      template: '<button @click="wizard.next()">{{ wizard.state.id }} of {{ wizard.state.count }}</button>',
    };`),
  );
  const text = () => visitor.page.textContent('button');
  await expect.poll(text).toBe('account of 1');
  await give(visitor, { isBusiness: true });
  await expect.poll(text).toBe('account of 2');
  await visitor.click('button');
  await give(visitor, { more: [{ id: 'plan' }] });
  await expect.poll(text).toBe('company of 3');
  await visitor.page.evaluate('unmount()');
  expect([...visitor.warnings, ...(await visitor.notes())]).toEqual(['unplug']);
});

test("a tour takes steps that come later and a component's ref, and stops when KeepAlive puts it away", async ({
  visit,
}) => {
  const visitor = await visit(
    await vuePage(`const Page = {
      components: { Field: { template: '<input style="margin: 80px">' } },
      setup() {
        const field = ref();
        const tour = useTour(() => ({ steps: (given.titles ?? []).map((title) => ({ title, target: field })) }));
        tour.on('stop', ({ reason }) => notes.push(reason));
        return { field, start: async () => notes.push(await tour.start()) };
      },
      template: '<Field ref="field" /><button @click="start">Start</button>',
    };
    const App = { render: () => h(KeepAlive, () => (given.isAway ? null : h(Page))) };`),
  );
  await visitor.click('#app button');
  await expect.poll(() => visitor.notes()).toEqual([false]);
  await give(visitor, { titles: ['A'] });
  await visitor.click('#app button');
  await visitor.sees('A');
  await expectOnlyLit(visitor, 'input');
  await give(visitor, { isAway: true });
  await visitor.seesNoTour();
  expect(await visitor.notes()).toEqual([false, true, 'missing']);
  expect(visitor.warnings).toEqual([]);
});

/** Renders in a Node of its own, which has no DOM. */
async function renderOnServer(source) {
  const input = await bundleVue(
    `${source}
    import { renderToString } from 'vue/server-renderer';
    renderToString(createSSRApp(App)).then((html) => process.stdout.write(html));`,
    { platform: 'node' },
  );
  return spawnSync(process.execPath, { input, encoding: 'utf8' });
}

test('a server renders the idle state and runs no plugin, and the page hydrates it', async ({ visit }) => {
  const app = `const App = { setup() {
    const tour = useTour({ id: 'welcome', steps: [{ target: 'h1', title: 'A' }] });
    const wizard = useWizard({ steps: [{ id: 'one' }], plugins: [() => { document.title = 'plugged'; }] });
    onMounted(() => { tour.start(); wizard.start(); });
    return () => [h('h1', tour.state.status + ' ' + wizard.state.status), h(TourLabel, { tour }, () => h('h2', 'Slot'))];
  } };`;
  const { stdout, stderr } = await renderOnServer(app);
  expect(stderr).toBe('');
  expect(stdout).toContain('<h1>idle idle</h1>');
  const client = await bundleVue(`${app} createSSRApp(App).mount('#app');`);
  const visitor = await visit(`<div id="app">${stdout}</div>${script(client)}`);
  await seesLabel(visitor, 'Slot');
  expect(await visitor.page.textContent('h1')).toBe('active active');
  expect(await visitor.page.title()).toBe('plugged');
  expect([...visitor.consoleErrors, ...visitor.warnings]).toEqual([]);
});

test.for([
  ['useTour()', 'useTour needs options with "steps"'],
  ['useTour({ steps: [{ hitTest: "typo" }] })', 'step 0: "hitTest" is "typo"'],
  ['useWizard({})', '"steps" must be a list'],
  ['return () => h(TourLabel)', '<TourLabel> needs a "tour"'],
])('%s throws, and says why', async ([code, message]) => {
  const { stderr } = await renderOnServer(`const App = { setup() { ${code}; } };`);
  expect(stderr).toContain(`Error: Footlight: ${message}`);
});
