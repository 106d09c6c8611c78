import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { isInstalled } from '../../scripts/setup/checkout.mjs';
import { copyOfCheckout, run, scratchFolder } from '../support/scratch.js';
import { root } from '../support/server.js';
import { expect, test } from '../support/test.js';

test('npm start builds, prints an address, and a demo shows there', { timeout: 180_000 }, async ({
  visit,
}) => {
  const cwd = await copyOfCheckout({ installed: true });
  // Otherwise it would install, into the node_modules that the copy shares with the checkout.
  expect(isInstalled(cwd), 'the dependencies are as in the lock file').toBe(true);
  const server = spawn(process.execPath, ['scripts/site/start.mjs'], {
    cwd,
    env: { ...process.env, PORT: '0' },
  });
  const closed = once(server, 'close');
  onTestFinished(async () => {
    server.kill();
    await closed;
  });
  let output = '';
  const address = await new Promise((resolve, reject) => {
    const read = (text) => {
      output += text;
      const found = output.match(/http:\/\/localhost:\d+\//);
      if (found) resolve(found[0]);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    closed.then(() => reject(new Error(`The server ended early:\n${output}`)));
  });

  const visitor = await visit(address);
  const demo = visitor.page.frameLocator('#showcase iframe');
  await demo.locator('footlight-tour [part~="title"]').waitFor({ timeout: 60_000 });
  expect((await fetch(`${address}no-such-page.html`)).status).toBe(404);
});

test('a missing or outdated package calls for an install, and an absent optional one does not', async () => {
  const folder = await scratchFolder();
  const packages = {
    '': {},
    'node_modules/needed': { version: '2.0.0' },
    'node_modules/other-system': { version: '1.0.0', optional: true },
  };
  await writeFile(join(folder, 'package-lock.json'), JSON.stringify({ packages }));
  expect(isInstalled(folder)).toBe(false);

  await mkdir(join(folder, 'node_modules/needed'), { recursive: true });
  await writeFile(join(folder, 'node_modules/needed/package.json'), '{ "version": "1.0.0" }');
  expect(isInstalled(folder)).toBe(false);

  await writeFile(join(folder, 'node_modules/needed/package.json'), '{ "version": "2.0.0" }');
  expect(isInstalled(folder)).toBe(true);
});

test('the CI summary counts failed tests and files that did not load, and fails with them', async () => {
  const report = join(await scratchFolder(), 'report.json');
  const testResults = [
    { status: 'failed', assertionResults: [{ status: 'passed' }, { status: 'failed' }] },
    { status: 'failed', assertionResults: [] },
  ];
  await writeFile(report, JSON.stringify({ testResults }));
  await expect(run(root, process.execPath, 'scripts/test/count-results.mjs', report)).rejects.toMatchObject({
    code: 1,
    stdout: '1 passed, 2 failed\n',
  });
});
