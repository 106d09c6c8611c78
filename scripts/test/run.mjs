// `npm test`: sets up, then runs vitest. Arguments go to vitest: `npm test -- spec/tour`.
import { build, install, run } from '../setup/checkout.mjs';
import { canInstall, ensurePackages, findProgram, installFromDebian } from '../setup/system-packages.mjs';

install();
build();

// Imported late, since it needs the dependencies.
const { ensureBrowser } = await import('../setup/ensure-browser.mjs');
const browser = await ensureBrowser();
console.log(`Testing with ${browser}`);

// Without these, the tests of `footlight record` and `footlight play` fail and say why; the rest still run.
ensurePackages(process.platform === 'linux' ? ['ffmpeg', 'xvfb', 'xauth'] : ['ffmpeg']);
const absent = Object.entries({
  // The headless shell cannot open a window.
  chromium: /headless.shell/.test(browser) && !findProgram('chromium', 'google-chrome'),
  procps: !findProgram('ps'),
}).flatMap(([name, isAbsent]) => (isAbsent ? name : []));
if (absent.length && canInstall()) installFromDebian(absent);

const passed = run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)], {
  env: { ...process.env, FOOTLIGHT_BROWSER: browser },
});
process.exitCode = passed ? 0 : 1;
