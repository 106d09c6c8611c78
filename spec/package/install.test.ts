import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { copyOfCheckout, run, scratchFolder } from '../support/scratch.js';
import { root } from '../support/server.js';
import { expect, test } from '../support/test.js';

const SLOW = { timeout: 600_000 };

const APP = `
  import { createTour } from 'footlight';
  import { createWizard } from 'footlight/wizard';

  createWizard({ steps: [{ id: 'only' }] });
  createTour({ steps: [{ target: '#one', title: 'Installed' }] }).start();

  // @ts-expect-error: fails to fail if the types are missing or loose
  export const wrong = () => createTour({ steps: [{ hitTest: 'solid' }] });
`;

async function appWith(dependency) {
  const app = await scratchFolder();
  await writeFile(join(app, 'package.json'), '{ "private": true, "type": "module" }');
  await writeFile(join(app, 'app.ts'), APP);
  await run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', dependency);
  return app;
}

async function expectEveryEntryToImportOnAServer(app) {
  const { exports } = JSON.parse(await readFile(join(app, 'node_modules/footlight/package.json'), 'utf8'));
  const entries = Object.keys(exports).filter((entry) => exports[entry].types);
  expect(entries).toEqual(expect.arrayContaining(['.', './wizard']));
  const script = entries.map((entry) => `import 'footlight${entry.slice(1)}';`).join('');
  await run(app, process.execPath, '--input-type=module', '--eval', script);
}

async function expectTypesToCheck(app) {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const checked = run(app, process.execPath, tsc, '--noEmit', '--strict', '--module', 'nodenext', 'app.ts');
  expect(await checked.catch((error) => error.stdout || error.message)).toBe('');
}

async function expectATour(visitor, script) {
  await visitor.page.evaluate('Footlight = undefined');
  await visitor.page.addScriptTag({ content: script });
  await visitor.sees('Installed');
  expect(await visitor.litBounds()).toBeNear({ x: 92, y: 92, width: 136, height: 76 });
}

async function bundle(app) {
  const { outputFiles } = await build({ entryPoints: [join(app, 'app.ts')], bundle: true, write: false });
  return outputFiles[0].text;
}

test('npm pack gives a package that works outside the checkout', SLOW, async ({ visit }) => {
  const checkout = await copyOfCheckout({ installed: true });
  const tarball = (await run(checkout, 'npm', 'pack')).split('\n').at(-1);
  const app = await appWith(join(checkout, tarball));

  await expectEveryEntryToImportOnAServer(app);
  await expectTypesToCheck(app);
  await expectATour(await visit('boxes.html'), await bundle(app));

  const scriptTagBuild = await readFile(join(app, 'node_modules/footlight/dist/footlight.global.js'), 'utf8');
  const call = "Footlight.createTour({ steps: [{ target: '#one', title: 'Installed' }] }).start()";
  await expectATour(await visit('boxes.html'), `${scriptTagBuild}\n;${call}`);
});

test('so does an install from a git URL', SLOW, async ({ visit }) => {
  const checkout = await copyOfCheckout({ installed: false });
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) => run(checkout, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--message', 'Snapshot');
  const app = await appWith(`git+${pathToFileURL(checkout)}`);

  await expectEveryEntryToImportOnAServer(app);
  await expectTypesToCheck(app);
  await expectATour(await visit('boxes.html'), await bundle(app));
});
