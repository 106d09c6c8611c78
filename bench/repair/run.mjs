// Measures `footlight check --fix` on real redesigns, through the command. See README.md for the method.
import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { build, root } from '../../scripts/setup/checkout.mjs';
import { ensureBrowser } from '../../scripts/setup/ensure-browser.mjs';
import { timeLargePage } from './large-page.mjs';
import { outcomeOf, rowOf, TABLE_HEAD } from './outcomes.mjs';
import { pageScriptOf } from './page-script.mjs';
import { openSettled, readPairs, SETTLING_MS } from './pairs.mjs';
import { fetchReleases, serve } from './releases.mjs';

const { values: flags } = parseArgs({ options: { use: { type: 'string' }, verbose: { type: 'boolean' } } });

build();
const browser = await chromium.launch({ executablePath: await ensureBrowser() });
const folder = await mkdtemp(join(tmpdir(), 'footlight-repair-'));
const finder = await pageScriptOf(`import { loadAccessibility } from './lib/selectors/selectors-for.ts';
  export { matchesOf } from './lib/format/selectors/compile.ts';
  loadAccessibility();`);

/** The results of the steps after the first, which only waits for the page. */
async function check(file, url, flag) {
  const command = [join(root, 'dist/cli/main.js'), 'check', file, '--url', url, '--json', flag];
  const [settling, ...steps] = await new Promise((resolve, reject) =>
    execFile(process.execPath, command, (_, stdout, stderr) =>
      stdout ? resolve(JSON.parse(stdout).runs[0].steps) : reject(new Error(stderr)),
    ),
  );
  if (!settling.ok) throw new Error(`${url} did not get ready: ${settling.problems[0].message}`);
  return steps;
}

/** Remembers a page's targets on the old release, repairs them on the new, and holds each up against its label. */
async function judgePage({ before, after, ready, targets }, origins) {
  const file = join(await mkdtemp(join(folder, 'page-')), 'tour.json');
  const settle = {
    actions: [
      { do: 'wait', target: ready },
      { do: 'wait', ms: SETTLING_MS },
    ],
    wait: 20_000,
  };
  const steps = targets.map(({ selector }) => ({ target: selector, wait: 200 }));
  await writeFile(file, JSON.stringify({ defaults: { title: 'Here' }, steps: [settle, ...steps] }));
  const failed = (await check(file, origins[0] + before, '--remember')).find(({ ok }) => !ok);
  if (failed) throw new Error(`${before} does not pass before the redesign: ${failed.problems[0].message}`);
  const results = await check(file, origins[1] + after, '--fix');

  const page = await openSettled(browser, origins[1] + after, ready);
  await page.evaluate(finder);
  const outcomes = [];
  for (const [at, { what, now }] of targets.entries()) {
    const { repairs: [repair] = [], problems } = results[at];
    const isRight =
      !!repair &&
      now.length > 0 &&
      (await page.evaluate(
        ([to, now]) => !![...window.footlight.matchesOf(to)][0]?.matches(now),
        [repair.to[0], now.join()],
      ));
    const outcome = outcomeOf({ exists: now.length > 0, isRepaired: !!repair, isRight });
    if (flags.verbose && outcome !== 'right' && outcome !== 'gone')
      console.error(`  ${outcome}: ${what}: ${repair?.to[0] ?? problems[0]?.doubt}`);
    outcomes.push(outcome);
  }
  await page.close();
  return outcomes;
}

async function judgePair({ before, after, pages }) {
  const servers = [await serve(before), await serve(after)];
  const outcomes = [];
  for (const page of pages)
    outcomes.push(
      ...(await judgePage(
        page,
        servers.map(({ origin }) => origin),
      )),
    );
  for (const server of servers) await server.close();
  return outcomes;
}

/** Prints a row for each pair, and one for them all. */
async function judgePairs(name, pairs) {
  await fetchReleases(pairs);
  const all = [];
  for (const pair of pairs) {
    const outcomes = await judgePair(pair);
    console.log(rowOf(`${pair.before} → ${pair.after}`, outcomes));
    all.push(...outcomes);
  }
  console.log(rowOf(`**${name}**`, all));
  return all;
}

async function judgeHeldOut() {
  const pairs = await readPairs('report');
  const next = pairs.filter(({ isNextRelease }) => isNextRelease);
  const others = pairs.filter(({ isNextRelease }) => !isNextRelease);
  const all = [
    ...(await judgePairs('The next release', next)),
    ...(await judgePairs('Any later release', others)),
  ];
  console.log(rowOf('**All that were held out**', all));
}

try {
  console.log(TABLE_HEAD);
  if (flags.use !== 'tuning') await judgeHeldOut();
  if (flags.use !== 'report') await judgePairs('All that set the weights', await readPairs('tuning'));
  console.log(`\n${await timeLargePage(browser)}`);
} finally {
  await browser.close();
  await rm(folder, { recursive: true, force: true });
}
