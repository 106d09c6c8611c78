// `npm run test:engines`: sets up, then runs spec/engines/ in Chromium, Firefox and WebKit.
// Arguments go to vitest: `npm run test:engines -- --project firefox`.
import { parseArgs } from 'node:util';
import { fail, install, run } from '../setup/checkout.mjs';
import { ensurePackages } from '../setup/system-packages.mjs';

const PACKAGES = { chromium: [], firefox: ['firefox-esr'], webkit: ['webkit2gtk-driver', 'xvfb', 'xauth'] };

const { values } = parseArgs({ strict: false, options: { project: { type: 'string', multiple: true } } });
const engines = values.project ?? Object.keys(PACKAGES);
if (!engines.every((engine) => Object.hasOwn(PACKAGES, engine))) {
  fail(`--project must be one of ${Object.keys(PACKAGES).join(', ')}.`);
}

install();
if (!ensurePackages(engines.flatMap((engine) => PACKAGES[engine]))) {
  fail('No test was run. To run a single engine: npm run test:engines -- --project chromium');
}

const env = { ...process.env };
if (engines.includes('chromium')) {
  // Imported late, since it needs the dependencies.
  const { ensureBrowser } = await import('../setup/ensure-browser.mjs');
  env.FOOTLIGHT_BROWSER = await ensureBrowser();
}

const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--config', 'vitest.engines.config.mjs'];
process.exitCode = run(process.execPath, [...vitest, ...process.argv.slice(2)], { env }) ? 0 : 1;
