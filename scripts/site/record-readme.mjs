// Makes the README's pictures on the sample app: docs/demo.gif with `footlight record`, and docs/editor.png.
// Run `npm run build` first. It needs ffmpeg.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rm } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { ensureBrowser } from '../setup/ensure-browser.mjs';
import { serveFolder } from './static-files.mjs';

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));

const server = await serveFolder('.site');
const { origin } = server;

const browser = await chromium.launch({ executablePath: await ensureBrowser() });
const page = await browser.newPage({ viewport: { width: 1200, height: 720 }, reducedMotion: 'reduce' });
await page.goto(`${origin}/editor/index.html`);
await page.locator('footlight-tour [part~="label"]').waitFor();
await page.screenshot({ path: 'docs/editor.png' });
await browser.close();

const url = `${origin}/frame/index.html`;
const flags = ['--url', url, '--out', 'docs/demo.gif', '--viewport', '800x450', '--fps', '12'];
const command = ['dist/cli/main.js', 'record', 'site/sample-app/readme.tour.json', ...flags];
const recorder = spawn(process.execPath, command, { stdio: 'inherit' });
const [status] = await once(recorder, 'exit');
process.exitCode = status ?? 1;
server.close();
// A README cannot show captions.
await rm('docs/demo.vtt', { force: true });
