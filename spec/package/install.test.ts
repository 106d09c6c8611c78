import { mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { build } from 'esbuild';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { afterAll, beforeAll } from 'vitest';
import { modules, scriptTags } from '../../scripts/build/entries.mjs';
import { readStatic, send } from '../../scripts/site/static-files.mjs';
import { run } from '../support/scratch.js';
import { root } from '../support/server.js';
import { describe, expect, test } from '../support/test.js';
import { BUNDLERS } from './bundlers.js';
import { install, pack, publishToGit, runProgram, withFrameworks } from './consumer.js';
import { testLazyEntry } from './lazy-entry.js';
import { testOnboardingEntry } from './onboarding-entry.js';

const SLOW = 600_000;
const START = "createTour({ steps: [{ target: '#one', title: 'Installed' }] }).start();";
const NAMES = modules.map(({ name }) => name);
const WITHOUT_PEERS = NAMES.filter((name) => !/^footlight\/(react|vue)/.test(name));

const importsOf = (names) => names.map((name) => `import '${name}';\n`).join('');
const readJson = async (...path) => JSON.parse(await readFile(join(...path), 'utf8'));

let folder;
beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'footlight-'));
});
afterAll(() => rm(folder, { recursive: true, force: true }), SLOW);

async function writePage(path, scripts) {
  const boxes = await readFile(join(root, 'spec/pages/boxes.html'), 'utf8');
  await writeFile(path, boxes.replace('</body>', `${scripts}</body>`));
}

/** Serves a folder as it is: its pages get no library from the tests' server. */
const serve = (server, served) =>
  server.mount(async (path, _, response) => send(response, await readStatic(served, `/${path}`)));

async function expectTheTour(visitor) {
  await visitor.sees('Installed');
  expect(await visitor.litBounds()).toBeNear({ x: 92, y: 92, width: 136, height: 76 });
}

/** What must work however the package was installed. */
function testFirstUse(getApp) {
  test('a tour runs from a Vite build, and a bare import defines the stepper', async ({ visit, server }) => {
    const app = getApp();
    await writeFile(
      join(app, 'main.ts'),
      `import { createTour } from 'footlight'; import 'footlight/stepper'; ${START}`,
    );
    await writePage(join(app, 'index.html'), '<script type="module" src="./main.ts"></script>');
    expect(await runProgram(app, 'vite/bin/vite.js', 'build', '--base', './', '--logLevel', 'warn')).toBe('');

    const visitor = await visit(`${serve(server, join(app, 'dist'))}index.html`);
    await expectTheTour(visitor);
    expect(await visitor.page.evaluate("!!customElements.get('footlight-stepper')")).toBe(true);
  });

  test('a tour runs from the lazy entry', async ({ visit, server }) => {
    const app = getApp();
    await writeFile(join(app, 'lazy.js'), `import { createTour } from 'footlight/lazy'; ${START}`);
    await BUNDLERS.esbuild(app, 'lazy.js', 'lazy');
    await writePage(join(app, 'lazy.html'), '<script type="module" src="lazy/main.js"></script>');
    await expectTheTour(await visit(`${serve(server, app)}lazy.html`));
  });

  test('a tour runs from a script tag', async ({ visit, server }) => {
    const library = '<script src="node_modules/footlight/dist/footlight.global.js"></script>';
    await writePage(join(getApp(), 'plain.html'), `${library}<script>Footlight.${START}</script>`);
    await expectTheTour(await visit(`${serve(server, getApp())}plain.html`));
  });

  test('npx footlight --help lists the commands', async () => {
    expect(await run(getApp(), 'npx', '--no-install', 'footlight', '--help')).toMatch(
      /Usage: footlight.*check/s,
    );
    expect(await run(getApp(), 'npx', '--no-install', 'footlight', 'edit', '--help')).toMatch(
      /Usage: footlight edit/,
    );
  });

  test('the entries import on a server that has no React or Vue', async () => {
    const script = `${importsOf([...WITHOUT_PEERS, ...scriptTags.map(({ name }) => name)])}
      console.log(typeof Footlight.createTour);`;
    expect(await run(getApp(), process.execPath, '--input-type=module', '--eval', script)).toBe('function');
  });
}

describe('from npm pack', { timeout: SLOW }, () => {
  let tarball;
  let app;
  let fullApp;
  let installed;
  beforeAll(async () => {
    const path = await pack(join(folder, 'packed'));
    tarball = new Uint8Array(await readFile(path));
    app = await install(path, join(folder, 'from-tarball'));
    fullApp = await withFrameworks(app);
    installed = join(app, 'node_modules/footlight');
  }, SLOW);

  const bundle = async (contents, options) => {
    const stdin = { contents, resolveDir: fullApp };
    const settings = { bundle: true, minify: true, format: 'esm', write: false, logLevel: 'silent' };
    return (await build({ stdin, ...settings, ...options })).outputFiles[0].text;
  };

  testFirstUse(() => app);
  testOnboardingEntry(() => app);
  testLazyEntry(
    () => app,
    () => fullApp,
  );

  test('the fuller script reads a tour file and data attributes', async ({ visit, server }) => {
    const file = JSON.stringify({ steps: [{ target: '#one', title: 'Installed' }] });
    await writePage(
      join(app, 'full.html'),
      `<script src="node_modules/footlight/dist/footlight.global-full.js"></script>
      <script>Footlight.createTour(Footlight.parseTour('${file}')).start()</script>`,
    );
    const visitor = await visit(`${serve(server, app)}full.html`);
    await expectTheTour(visitor);
    expect(await visitor.page.evaluate('typeof Footlight.tourFromPage')).toBe('function');
  });

  test('every entry imports on a server that has React and Vue', async () => {
    const script = `${importsOf(NAMES)} console.log(typeof document);`;
    expect(await run(fullApp, process.execPath, '--input-type=module', '--eval', script)).toBe('undefined');
  });

  test('the React entry tells a server-components bundler that it is for the client', async () => {
    for (const file of ['dist/react/index.js', 'dist/react/lazy.js', 'dist/react/onboarding.js'])
      expect(await readFile(join(installed, file), 'utf8')).toMatch(/^["']use client["']/);
  });

  test('publint finds nothing', async () => {
    const { messages, pkg } = await publint({ pack: { tarball: tarball.buffer }, strict: true });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test('Are The Types Wrong finds only that CommonJS must use import()', async () => {
    const { problems, entrypoints } = await checkPackage(createPackageFromTarballData(tarball));
    expect(Object.keys(entrypoints)).toEqual(expect.arrayContaining(['.', './wizard', './global']));
    expect(problems.filter(({ kind }) => kind !== 'CJSResolvesToESM')).toEqual([]);
  });

  test.each([
    ['5, with no React or Vue', 'typescript-5', () => app, WITHOUT_PEERS, ['--module', 'nodenext']],
    [
      '5, under node10',
      'typescript-5',
      () => fullApp,
      NAMES,
      ['--module', 'esnext', '--moduleResolution', 'node10'],
    ],
    ['7', 'typescript', () => fullApp, NAMES, ['--module', 'preserve']],
  ])('the declarations check in TypeScript %s', async (_, compiler, getApp, names, flags) => {
    await writeFile(
      join(getApp(), 'types.ts'),
      `${names.map((name, at) => `export * as entry${at} from '${name}';`).join('\n')}
      import 'footlight/global';
      import { createTour } from 'footlight';
      Footlight.${START}
      // @ts-expect-error: fails to fail if the types are missing or loose
      createTour({ steps: [{ hitTest: 'solid' }] });`,
    );
    const strict = [
      '--noEmit',
      '--strict',
      '--skipLibCheck',
      'false',
      '--skipDefaultLibCheck',
      '--target',
      'es2022',
    ];
    expect(await runProgram(getApp(), `${compiler}/bin/tsc`, ...strict, ...flags, 'types.ts')).toBe('');
  });

  test('every declaration file is reached from an entry', async () => {
    await writeFile(join(fullApp, 'all.ts'), importsOf([...NAMES, ...scriptTags.map(({ name }) => name)]));
    const listing = await runProgram(fullApp, 'typescript/bin/tsc', '--listFilesOnly', 'all.ts');
    const reached = listing.match(/(?<=node_modules\/footlight\/).+/g);
    const shipped = (await readdir(installed, { recursive: true })).filter((path) => path.endsWith('.d.ts'));
    expect(shipped.map((path) => path.replaceAll('\\', '/')).sort()).toEqual(reached.sort());
  });

  test('the scripts have source maps that hold their sources', async () => {
    const chunks = (await readdir(join(installed, 'dist/chunks'))).filter((name) => name.endsWith('.js'));
    const files = [...modules, ...scriptTags].map(({ file }) => file);
    const sources = [];
    for (const file of [...files, ...chunks.map((name) => `dist/chunks/${name}`), 'dist/cli/main.js']) {
      const [, name] = (await readFile(join(installed, file), 'utf8')).match(/sourceMappingURL=(\S+)\s*$/);
      const map = await readJson(installed, dirname(file), name);
      expect(map.sourcesContent ?? [], file).toHaveLength(map.sources.length);
      sources.push(...map.sources);
    }
    expect(sources).toContainEqual(expect.stringMatching(/lib\/tour\/tour\.ts$/));
  });

  test('of the bare imports, a bundler keeps only the stepper and the script-tag builds', async () => {
    const kept = [];
    for (const { name } of [...modules, ...scriptTags])
      if ((await bundle(importsOf([name]))).trim()) kept.push(name);
    expect(kept).toEqual(['footlight/stepper', 'footlight/global', 'footlight/global-full']);
  });

  test('the imports that a bundler drops would have done nothing to the page', async ({ visit, server }) => {
    const dropped = importsOf(NAMES.filter((name) => name !== 'footlight/stepper'));
    const code = await bundle(dropped, { ignoreAnnotations: true, treeShaking: false, format: 'iife' });
    expect(code).toContain('attachShadow');

    await writePage(join(app, 'empty.html'), '');
    const { page } = await visit(`${serve(server, app)}empty.html`);
    // Vue itself keeps some globals.
    const look = `[Object.keys(window).filter((key) => !key.startsWith('__VUE')),
      document.documentElement.outerHTML, document.adoptedStyleSheets.length,
      !!customElements.get('footlight-stepper')]`;
    const before = await page.evaluate(look);
    await page.evaluate(code);
    expect(await page.evaluate(look)).toEqual(before);
  });

  test('package.json names a manifest that describes the elements', async () => {
    const { customElements } = await readJson(installed, 'package.json');
    const [{ path, declarations }] = (await readJson(installed, customElements)).modules;
    expect(await readFile(join(installed, path), 'utf8')).toContain('customElements.define');
    expect(declarations.map(({ tagName }) => tagName)).toEqual(['footlight-step', 'footlight-stepper']);

    const named = (name, rest) => expect.arrayContaining([expect.objectContaining({ name, ...rest })]);
    expect(declarations[1]).toMatchObject({
      attributes: named('skip-label', { type: { text: 'string' } }),
      members: named('wizard', { readonly: true, description: 'The wizard behind it.' }),
      events: named('footlight-change'),
      slots: named('bar'),
      cssParts: named('tab'),
      cssProperties: named('--footlight-accent'),
    });
  });
});

describe('from a git URL', { timeout: SLOW }, () => {
  let app;
  beforeAll(async () => {
    app = await install(await publishToGit(join(folder, 'repository')), join(folder, 'from-git'));
  }, SLOW);

  testFirstUse(() => app);
});
