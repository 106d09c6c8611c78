import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { fail, run } from './checkout.mjs';
import { importTypeScript } from './import-typescript.mjs';
import { canInstall, installFromDebian, missingOf } from './system-packages.mjs';

function installFromPlaywright() {
  console.log("No Chrome or Chromium was found. Downloading Chromium with Playwright's installer…");
  run(process.execPath, ['node_modules/playwright-core/cli.js', 'install', '--no-shell', 'chromium']);
}

/** The path of Chrome or Chromium, which is installed first if there is none. */
export async function ensureBrowser() {
  const { findBrowser } = await importTypeScript('lib/cli/browser/find-browser.ts');
  const find = () => {
    try {
      return findBrowser({ headless: true }) ?? [chromium.executablePath()].find(existsSync);
    } catch (error) {
      return fail(error.message);
    }
  };
  // The headless shell starts and draws much sooner than a whole Chromium.
  const missing = missingOf(['chromium-headless-shell', 'fonts-liberation']);
  if (missing.length && (!find() || process.env.CI) && canInstall()) installFromDebian(missing);
  if (!find()) installFromPlaywright();
  return (
    find() ?? fail('No browser could be installed. Install Chrome, or set FOOTLIGHT_BROWSER to its path.')
  );
}
