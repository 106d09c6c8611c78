import { once } from 'node:events';
import { chmod, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../lib/cli/browser/find-browser.js';
import { Author } from '../editor/support.js';
import { Visitor } from '../support/visitor.js';
import { expect } from './command.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs `edit` with a browser that has no window, and that the test can take the mouse of. */
export async function startEditing(shell, url, flags = []) {
  const port = await freePort();
  const script = `#!/bin/sh\nexec '${findBrowser({ headless: true })}' --headless --remote-debugging-port=${port} "$@"\n`;
  await writeFile(shell.path('browser.sh'), script);
  await chmod(shell.path('browser.sh'), 0o755);
  const env = { FOOTLIGHT_BROWSER: shell.path('browser.sh'), DISPLAY: process.env.DISPLAY ?? 'none' };
  const command = shell.start(['edit', 'tour.json', '--url', url, '--viewport', '1280x720', ...flags], {
    env,
  });
  await expect
    .poll(() => command.output.stdout || command.output.stderr, { timeout: 30_000 })
    .toContain('Editing');
  const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`);
  const page = browser
    .contexts()
    .flatMap((context) => context.pages())
    .find((one) => one.url().startsWith(url));
  const author = new Author(new Visitor(page));
  await author.panel.waitFor();
  const close = () => page.close().then(() => command.ended);
  return { author, visitor: author.visitor, page, command, close };
}
