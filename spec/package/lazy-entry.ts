// The tests of `footlight/lazy`, on a package that has been installed as users install it.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { readStatic, send } from '../../scripts/site/static-files.mjs';
import { asDocument } from '../support/server.js';
import { describe, expect, test } from '../support/test.js';
import { BUNDLERS } from './bundlers.js';

/** driver.js 1.11 with its style sheet, gzipped. */
export const DRIVER_BYTES = 12_800;

const OPTIONS = "{ id: 'hello', steps: [{ target: 'h1', title: 'One' }, { title: 'Two' }] }";
const PLAIN = `import { createTour } from 'footlight/lazy';
  window.tour = createTour(${OPTIONS});
  for (const name of ['start', 'stop', 'error']) tour.on(name, ({ error }) => notes.push(error?.message ?? name));`;
const REACT = `import { createElement } from 'react';
  import { createRoot } from 'react-dom/client';
  import { TourProvider, useTour } from 'footlight/react/lazy';
  function App() {
    const tour = useTour({ id: 'hello', steps: [{ target: 'h1', title: 'One', content: createElement('b', null, 'From React') }] });
    window.tour = tour;
    return createElement(TourProvider, { tour });
  }
  createRoot(document.body.appendChild(document.createElement('div'))).render(createElement(App));`;

const builds = new Map();

/** Opens a built app. `network.hold` is awaited before each later script is sent, and fails it by giving false. */
async function open({ visit, server }, app, bundler, name = 'plain') {
  const out = `lazy-${name}-${bundler}`;
  const source = name === 'plain' ? PLAIN : REACT;
  // webpack's minifier breaks React itself, with or without a tour. Only the plain app is weighed.
  const options = { minify: name === 'plain' };
  if (!builds.has(out))
    builds.set(
      out,
      writeFile(join(app, `${out}.js`), source).then(() => BUNDLERS[bundler](app, `${out}.js`, out, options)),
    );
  await builds.get(out);
  const network = { scripts: [], hold: undefined };
  const url = server.mount(async (path, _request, response) => {
    const page = asDocument('<h1>App</h1><script type="module" src="main.js"></script>');
    if (!path) return send(response, { type: 'text/html', body: page });
    const file = await readStatic(join(app, out), `/${path}`);
    network.scripts.push(String(file?.body));
    send(response, (await network.hold) === false ? undefined : file);
  });
  const visitor = await visit(url);
  await visitor.page.waitForFunction('window.tour');
  return { visitor, network, run: (code) => visitor.page.evaluate(code) };
}

const draws = (scripts) => scripts.some((script) => script.includes('attachShadow'));

async function expectOneFetch({ visitor, network, run }) {
  expect(draws(network.scripts)).toBe(false);
  const upFront = network.scripts.length;
  expect(await run('tour.start({ once: true })')).toBe(true);
  await visitor.sees('One');
  expect([await visitor.isLit('h1'), draws(network.scripts)]).toEqual([true, true]);
  await visitor.key('Escape');
  await visitor.seesNoTour();
  network.scripts = [];
  await visitor.page.reload();
  await visitor.page.waitForFunction('window.tour');
  expect(await run('Promise.all([tour.start({ once: true }), tour.resume()])')).toEqual([false, false]);
  expect(network.scripts.length).toBeLessThanOrEqual(upFront);
  expect(draws(network.scripts)).toBe(false);
}

export function testLazyEntry(getApp, getReactApp) {
  describe.each(Object.keys(BUNDLERS))('footlight/lazy, built by %s', { timeout: 90_000 }, (bundler) => {
    test('is lighter than driver.js, and fetches no more for one who has seen the tour', async ({
      visit,
      server,
    }) => {
      const opened = await open({ visit, server }, getApp(), bundler);
      const bytes = opened.network.scripts.reduce((sum, script) => sum + gzipSync(script).length, 0);
      expect(bytes).toBeLessThan(DRIVER_BYTES);
      await expectOneFetch(opened);
    });

    test('reports a failed load, marks nothing as seen, and can try again', async ({ visit, server }) => {
      const { visitor, network, run } = await open({ visit, server }, getApp(), bundler);
      network.hold = false;
      expect(await run('tour.start({ once: true })')).toBe(false);
      expect(await visitor.notes()).toEqual([
        expect.stringContaining('the code that draws a tour did not load'),
      ]);
      expect(await run('[tour.state.status, tour.state.busy, localStorage.length]')).toEqual([
        'idle',
        false,
        0,
      ]);
      network.hold = undefined;
      expect(await run('tour.start({ once: true })')).toBe(true);
      await visitor.sees('One');
    });

    test('gives React the same saving', async ({ visit, server }) => {
      const opened = await open({ visit, server }, getReactApp(), bundler, 'react');
      await expectOneFetch(opened);
      await opened.run('tour.start()');
      await opened.visitor.page.getByText('From React').waitFor();
    });
  });

  describe('while the code that draws is on its way', { timeout: 90_000 }, () => {
    async function interrupt(fixtures, code, arrives = true) {
      const { visitor, network, run } = await open(fixtures, getApp(), 'esbuild');
      let release;
      network.hold = new Promise((resolve) => (release = resolve));
      await run('window.first = tour.start(); 0');
      await expect.poll(() => draws(network.scripts)).toBe(true);
      expect(await run('tour.state.busy')).toBe(true);
      await run(`window.second = ${code}; 0`);
      const arrival = visitor.page.waitForEvent('response');
      release(arrives);
      const response = await arrival;
      if (response.ok()) await response.finished();
      const results = await run('Promise.all([first, second])');
      await visitor.settled();
      return { visitor, results, run };
    }

    test.for([
      ['tour.stop()', true],
      ['tour.destroy()', true],
      ['tour.destroy()', false],
    ])(
      '%s shows nothing, and is no dismissal (it arrives: %s)',
      async ([code, arrives], { visit, server }) => {
        const { visitor, results, run } = await interrupt({ visit, server }, code, arrives);
        await visitor.seesNoTour();
        expect([results[0], await run('localStorage.length')]).toEqual([false, 0]);
        expect((await visitor.notes()).filter((note) => note !== 'stop')).toEqual([]);
      },
    );

    test.for([
      ['tour.start({ from: 1 })', [false, true], 'Two'],
      ['tour.start()', [true, false], 'One'],
      ['tour.start({ once: true })', [true, false], 'One'],
    ])('%s leads to one run', async ([code, expected, title], { visit, server }) => {
      const { visitor, results } = await interrupt({ visit, server }, code);
      await visitor.sees(title);
      expect([results, await visitor.notes()]).toEqual([expected, ['start']]);
    });
  });
}
