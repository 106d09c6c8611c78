import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../lib/cli/browser/find-browser.js';

/** Starts a headless Chromium. With none it throws: a browser test fails, and is never skipped. */
export function launchBrowser() {
  const executablePath = findBrowser({ headless: true }) ?? chromium.executablePath();
  if (!existsSync(executablePath)) {
    throw new Error('No Chrome or Chromium was found. Run `npm test` to get one, or set FOOTLIGHT_BROWSER.');
  }
  return chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic'],
    // Real scrollbars take room, as they do for many visitors.
    ignoreDefaultArgs: ['--hide-scrollbars'],
  });
}
