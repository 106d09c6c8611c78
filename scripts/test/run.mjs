// Sets up for some suites, and runs them: `run.mjs quick,slow [vitest's arguments]`. `--project NAME` picks others.
import { parseArgs } from 'node:util';
import { build, fail, install, installApart, run } from '../setup/checkout.mjs';
import { ensurePackages } from '../setup/system-packages.mjs';
import { SUITES } from './suites.mjs';

const [given, ...args] = process.argv.slice(2);
const options = { project: { type: 'string', multiple: true } };
const namesFiles = args.some((argument) => argument.startsWith('spec/'));
// `npm test -- spec/cli` is to run all of that folder.
const names =
  parseArgs({ args, strict: false, options }).values.project ??
  (given === 'quick' && namesFiles ? ['quick', 'slow', 'motion'] : given.split(','));
if (!names.every((name) => Object.hasOwn(SUITES, name)))
  fail(`--project must be one of ${Object.keys(SUITES).join(', ')}.`);
const suites = names.map((name) => SUITES[name]);

install();
for (const { packagesIn } of suites) if (packagesIn) installApart(packagesIn);

// Imported late, since it needs the dependencies.
const { ensureBrowser } = await import('../setup/ensure-browser.mjs');
process.env.FOOTLIGHT_BROWSER = await ensureBrowser();
console.log(`Testing with ${process.env.FOOTLIGHT_BROWSER}`);
// After the browser, in which the build records the site's demo.
build();
// Without one of these, the tests that need it fail and say why. The rest still run.
ensurePackages([...new Set(suites.flatMap(({ programs = [] }) => programs))]);

const env = { ...process.env, SUITES: names.join() };
process.exitCode = run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...args], { env }) ? 0 : 1;
