// The landing page's click-through demo, which the command records from the built site's own sample app.
import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { escapeHtml } from './code.mjs';
import { serveFolder } from './static-files.mjs';

const TOUR = fileURLToPath(new URL('../../site/sample-app/click-through.tour.json', import.meta.url));

const noticeOf = (reason) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>The demo was not recorded</title>
<body style="display: grid; place-content: center; min-height: 100vh; margin: 0; font: 16px/1.5 system-ui, sans-serif">
<main style="max-width: 32em; padding: 24px; overflow-wrap: anywhere">
<h1 style="font-size: 20px">The demo was not recorded</h1>
<p>The build records it in Chrome, and could not:</p>
<p><samp>${escapeHtml(reason)}</samp></p>
<p>When that is mended, run <code>npm start</code> again.</p>
</main>
</body>
</html>
`;

/** Writes demo.html into a built site. If it cannot be recorded, as with no Chrome, that page says why. */
export async function recordClickThrough(site, command, env = process.env) {
  const out = join(site, 'demo.html');
  const server = await serveFolder(site);
  const flags = ['--url', `${server.origin}/frame/index.html`, '--out', out, '--viewport', '1080x720'];
  try {
    await promisify(execFile)(process.execPath, [command, 'record', TOUR, ...flags], { env });
  } catch ({ stderr, message }) {
    const reason = (stderr || message).trim().replace(/^footlight: /, '');
    console.warn(`The site's click-through demo was not recorded. ${reason}`);
    await writeFile(out, noticeOf(reason));
  } finally {
    server.close();
  }
}
