// `npm run bench`. It prints Markdown tables; docs/performance.md has the method.
// To narrow it: npm run bench -- --entrants footlight,floor --pages large --parts race --runs 3
import { parseArgs } from 'node:util';
import { install, installApart } from '../scripts/setup/checkout.mjs';
import { PAGES, pageWith } from './page.mjs';
import { race } from './race.mjs';
import { beacons, tabbing } from './scaling.mjs';
import { growth, upkeep } from './upkeep.mjs';

const PEERS = ['driver.js', 'shepherd', 'intro.js', 'react-joyride'];

const { values: flags } = parseArgs({
  options: {
    entrants: { type: 'string', default: ['footlight', ...PEERS, 'floor'].join() },
    pages: { type: 'string', default: Object.keys(PAGES).join() },
    parts: { type: 'string', default: 'race,upkeep,growth,tab,hints' },
    runs: { type: 'string', default: '5' },
  },
});
const runs = Number(flags.runs);
const pages = flags.pages.split(',');

install();
installApart('bench');
// Imported late, since they need the dependencies.
const { chromium } = await import('playwright-core');
const { ensureBrowser } = await import('../scripts/setup/ensure-browser.mjs');
const { bundle } = await import('./bundle.mjs');

function printTable(title, head, rows) {
  const cell = (value) => (typeof value === 'number' ? value.toFixed(Math.abs(value) < 10 ? 2 : 0) : value);
  const lines = [head, head.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}

const entrants = new Map();
for (const name of flags.entrants.split(',')) entrants.set(name, await bundle(name));
const footlight = await bundle('footlight');
const browser = await chromium.launch({ executablePath: await ensureBrowser() });
console.log(`Chromium ${browser.version()}; main-thread ms, the median of ${runs}`);

for (const page of flags.parts.includes('race') ? pages : []) {
  const results = await race(browser, pageWith(PAGES[page]), entrants, runs);
  const rows = [...results].map(([name, { start, step, idle }]) => [
    name,
    start,
    step,
    idle,
    (entrants.get(name).bytes / 1000).toFixed(1),
  ]);
  const peers = PEERS.flatMap((name) => results.get(name) ?? []);
  const ratio = (key) => results.get('footlight')[key] / Math.min(...peers.map((peer) => peer[key]));
  if (peers.length && results.has('footlight'))
    rows.push(['footlight / best peer', ratio('start'), ratio('step'), '', '']);
  printTable(`${PAGES[page]} cells`, ['', 'start', 'step change', 'idle, a second', 'gzipped kB'], rows);
}

if (flags.parts.includes('upkeep')) {
  const rows = [];
  for (const page of pages) {
    const { change, scroll, pulse } = await upkeep(browser, pageWith(PAGES[page]), footlight, runs);
    rows.push([`${PAGES[page]}`, change, scroll, pulse]);
  }
  printTable(
    'What a running tour adds',
    ['cells', 'page changes, a frame', 'scrolling, a frame', 'pulse, a second'],
    rows,
  );
}

if (flags.parts.includes('growth')) {
  const rows = [];
  for (const count of [1000, 10_000]) {
    const { start, step, heap, elements } = await growth(
      browser,
      pageWith(PAGES.small),
      footlight,
      count,
      runs,
    );
    rows.push([`${count}`, start, step, heap, `${elements}`]);
  }
  printTable('Growth with steps', ['steps', 'start', 'step change', 'heap, kB', 'elements'], rows);
}

if (flags.parts.includes('tab')) {
  const rows = [];
  for (const buttons of [10, 1000]) {
    const { bare, touring } = await tabbing(browser, pageWith(PAGES.large), footlight, buttons, runs);
    rows.push([`${buttons}`, bare, touring, touring - bare]);
  }
  printTable(
    `A Tab in a usable target of ${PAGES.large} cells`,
    ['buttons', 'with no tour', 'in a tour', 'added'],
    rows,
  );
}

if (flags.parts.includes('hints')) {
  const code = await bundle('hints');
  const rows = [];
  for (const count of [15, 100, 200]) {
    const cost = await beacons(browser, pageWith(PAGES.small), code, count, runs);
    rows.push([`${count}`, cost, cost / count]);
  }
  printTable('What hints add to one change of the page', ['beacons', 'in all', 'for each'], rows);
}
await browser.close();
