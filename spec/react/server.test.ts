import { spawnSync } from 'node:child_process';
import { build } from 'esbuild';
import { cssAsText } from '../../scripts/build/css-as-text.mjs';
import { root } from '../support/server.js';
import { expect, test } from '../support/test.js';
import { bundle, script, textOf } from './support.js';

/** Its `Late` part hydrates only when the page calls `release()`. */
const APP = `
  let held = globalThis.document && new Promise((resolve) => { window.release = () => resolve((held = undefined)); });
  function Late() {
    if (held) throw held;
    return <Status />;
  }
  const Status = () => <p id="late">{useTourContext().state.status}</p>;
  const late = <Suspense><Late /></Suspense>;
  function App() {
    const tour = useTour({ id: 'welcome', steps: [{ target: 'h1', title: 'A', content: <b id="jsx">JSX</b> }] });
    const wizard = useWizard({ steps: [{ id: 'one' }], plugins: [() => { document.title = 'plugged'; }] });
    useEffect(() => { tour.start(); wizard.start(); }, [tour, wizard]);
    return <TourProvider tour={tour}><h1>{tour.state.status + ' ' + wizard.state.status}</h1>{late}</TourProvider>;
  }`;

/** Renders in a Node of its own, which has no DOM. */
async function renderOnServer(source) {
  const input = await bundle(
    `${source}
    import { renderToString } from 'react-dom/server';
    process.stdout.write(renderToString(<StrictMode><App /></StrictMode>));`,
    { platform: 'node' },
  );
  return spawnSync(process.execPath, { input, encoding: 'utf8' });
}

test('a server renders the idle state, and the page hydrates it, late parts included', async ({ visit }) => {
  const { stdout, stderr } = await renderOnServer(APP);
  expect(stderr).toBe('');
  expect(stdout).toContain('<h1>idle idle</h1>');
  const client = await bundle(`${APP}
    import { hydrateRoot } from 'react-dom/client';
    window.served = document.getElementById('late');
    hydrateRoot(document.getElementById('app'), <StrictMode><App /></StrictMode>);`);
  const visitor = await visit(`<div id="app">${stdout}</div>${script(client)}`);
  await visitor.sees('A');
  expect(await textOf(visitor, 'h1')).toBe('active active');
  expect(await textOf(visitor, '#jsx')).toBe('JSX');
  expect(await visitor.page.title()).toBe('plugged');
  await visitor.page.evaluate('release()');
  await expect.poll(() => textOf(visitor, '#late')).toBe('active');
  expect(await visitor.page.evaluate('served.isConnected')).toBe(true);
  expect(visitor.consoleErrors).toEqual([]);
});

test('a stepper that has started before hydration goes on', async ({ visit }) => {
  const app = `function App() {
    useEffect(() => { window.isHydrated = true; });
    return <footlight-stepper suppressHydrationWarning>
      <footlight-step name="a" suppressHydrationWarning><input name="city" /></footlight-step>
      <footlight-step name="b" suppressHydrationWarning>Second</footlight-step>
    </footlight-stepper>;
  }`;
  const client = await bundle(`${app}
    import { hydrateRoot } from 'react-dom/client';
    window.hydrate = () => void hydrateRoot(document.getElementById('app'), <App />);`);
  const { stdout } = await renderOnServer(app);
  const { page, consoleErrors } = await visit(`<div id="app">${stdout}</div>${script(client)}`);
  await page.locator('footlight-step[current]').waitFor();
  await page.evaluate('hydrate()');
  await page.waitForFunction('window.isHydrated');
  await page.getByRole('button', { name: 'Next', exact: true }).click();
  await page.locator('[name=b][current]').waitFor();
  expect(consoleErrors).toEqual([]);
});

test.for([
  ['useTourContext()', 'useTourContext must be called inside a <TourProvider>'],
  ['useWizardContext()', 'useWizardContext must be called inside a <WizardProvider>'],
  ['useTour({ steps: [{ hitTest: "typo" }] })', 'step 0: "hitTest" is "typo"'],
  ['useWizard({})', '"steps" must be a list'],
])('%s throws, and says why', async ([call, message]) => {
  const { stderr } = await renderOnServer(`function App() { ${call}; }`);
  expect(stderr).toContain(`Error: Footlight: ${message}`);
});

test("bundled with shared chunks, the entry begins with 'use client'", async () => {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ['lib/react/index.ts', 'lib/index.ts'],
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    packages: 'external',
    write: false,
    plugins: [cssAsText],
  });
  expect(outputFiles.find(({ path }) => /react.index\.js$/.test(path)).text).toMatch(/^"use client";/);
});
