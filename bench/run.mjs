// `npm run bench`. It prints Markdown tables; docs/performance.md has the method.
// To narrow it: npm run bench -- --entrants footlight,floor --pages large --parts race --runs 3
import { parseArgs } from 'node:util';
import { install, installApart } from '../scripts/setup/checkout.mjs';
import { PAGES, pageWith } from './page.mjs';
import { race } from './race.mjs';
import { routing } from './routing.mjs';
import { beacons, tabbing } from './scaling.mjs';
import { growth, upkeep } from './upkeep.mjs';

const OURS = ['footlight', 'tag', 'tag-fetching'];
const PEERS = ['driver.js', 'shepherd', 'intro.js', 'react-joyride'];

const { values: flags } = parseArgs({
  options: {
    entrants: { type: 'string', default: [...OURS, ...PEERS, 'floor'].join() },
    pages: { type: 'string', default: Object.keys(PAGES).join() },
    parts: { type: 'string', default: 'race,upkeep,growth,tab,hints,route' },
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
const { serveTag } = await import('./tag.mjs');

function printTable(title, head, rows) {
  const cell = (value) => (typeof value === 'number' ? value.toFixed(Math.abs(value) < 10 ? 2 : 0) : value);
  const lines = [head, head.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}

const served = await serveTag();
const entrants = new Map();
for (const name of flags.entrants.split(',')) entrants.set(name, served[name] ?? (await bundle(name)));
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
    served[name] ? '' : (entrants.get(name).bytes / 1000).toFixed(1),
  ]);
  const peers = PEERS.flatMap((name) => results.get(name) ?? []);
  const ratio = (name, key) => results.get(name)[key] / Math.min(...peers.map((peer) => peer[key]));
  for (const name of OURS.filter((name) => peers.length && results.has(name)))
    rows.push([`${name} / best peer`, ratio(name, 'start'), ratio(name, 'step'), '', '']);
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

if (flags.parts.includes('route')) {
  const code = { ...(await bundle('onboarding')), address: served.tag.address };
  const rows = [];
  for (const count of [50, 500]) {
    const { bare, onboarding, idle } = await routing(browser, pageWith(PAGES.large), code, count, runs);
    rows.push([`${count}`, bare, onboarding, onboarding - bare, idle]);
  }
  printTable(
    `A change of route on a page of ${PAGES.large} cells`,
    ['entries', 'with no onboarding', 'with one', 'added', 'idle, a second'],
    rows,
  );
}
await browser.close();
