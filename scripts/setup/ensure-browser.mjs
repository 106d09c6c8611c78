import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { fail, root, run } from './checkout.mjs';
import { canInstall, installFromDebian } from './system-packages.mjs';

// Node 20 cannot import TypeScript by itself.
async function importTypeScript(path) {
  const { outputFiles } = await build({ entryPoints: [join(root, path)], format: 'esm', write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

function installFromPlaywright() {
  console.log("No Chrome or Chromium was found. Downloading Chromium with Playwright's installer…");
  run(process.execPath, ['node_modules/playwright-core/cli.js', 'install', '--no-shell', 'chromium']);
}

/** The path of Chrome or Chromium, which is installed first if there is none. */
export async function ensureBrowser() {
  const { findBrowser } = await importTypeScript('lib/cli/find-browser.ts');
  const find = () => {
    try {
      return findBrowser({ headless: true }) ?? [chromium.executablePath()].find(existsSync);
    } catch (error) {
      return fail(error.message);
    }
  };
  if (!find() && canInstall()) installFromDebian(['chromium', 'chromium-headless-shell', 'fonts-liberation']);
  if (!find()) installFromPlaywright();
  return (
    find() ?? fail('No browser could be installed. Install Chrome, or set FOOTLIGHT_BROWSER to its path.')
  );
}
