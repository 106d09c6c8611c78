import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Builder, Key } from 'selenium-webdriver';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { findMiniBrowser } from '../../../scripts/setup/system-packages.mjs';

/** WebDriver's code for a key: `ArrowLeft` is its `ARROW_LEFT`. */
const codeOf = (key) => (key.length > 1 ? Key[key.replace(/\B[A-Z]/g, '_$&').toUpperCase()] : key);

/** WebKitGTK has no headless mode, so its driver gets a virtual screen. */
async function startDriver() {
  const port = await findFreePort('127.0.0.1');
  const home = await mkdtemp(join(tmpdir(), 'footlight-webkit-'));
  const command = `xvfb-run -a -s '-screen 0 1280x1024x24' WebKitWebDriver --host=127.0.0.1 --port=${port}`;
  // The shell ends its own process group when its input closes, so nothing outlives an interrupted run.
  const child = spawn('sh', ['-c', `${command} & read -r line; kill 0`], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    env: {
      ...process.env,
      HOME: home,
      TMPDIR: home,
      NO_AT_BRIDGE: '1',
    },
  });
  await once(child, 'spawn');
  const exited = once(child, 'exit');
  return {
    url: `http://127.0.0.1:${port}`,
    async stop() {
      child.stdin.end();
      await exited;
      await rm(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

async function connect(url) {
  await waitForServer(url, 30_000);
  return new Builder()
    .disableEnvironmentOverrides()
    .usingServer(url)
    .withCapabilities({
      browserName: 'MiniBrowser',
      'webkitgtk:browserOptions': { binary: findMiniBrowser(), args: ['--automation'] },
    })
    .build();
}

// MiniBrowser has no updater or telemetry, and under automation it keeps no profile.
export async function webkit() {
  const server = await startDriver();
  const driver = await connect(server.url).catch(async (error) => {
    await server.stop();
    throw error;
  });
  const run = (expression) => driver.executeScript(`return ${expression}`);
  const toolbar = await run('outerHeight - innerHeight');
  return {
    version: (await driver.getCapabilities()).getBrowserVersion(),
    goTo: (url) => driver.get(url),
    run,
    click({ x, y }, count) {
      const actions = driver.actions().move({ x, y, duration: 0 });
      for (let done = 0; done < count; done++) actions.press().release();
      return actions.perform();
    },
    key(key, modifier) {
      const actions = driver.actions();
      if (modifier) actions.keyDown(codeOf(modifier));
      actions.keyDown(codeOf(key)).keyUp(codeOf(key));
      if (modifier) actions.keyUp(codeOf(modifier));
      return actions.perform();
    },
    resize: ({ width, height }) =>
      driver
        .manage()
        .window()
        .setRect({ width, height: height + toolbar }),
    screenshot: async () => Buffer.from(await driver.takeScreenshot(), 'base64'),
    close: () => driver.quit().finally(server.stop),
  };
}
