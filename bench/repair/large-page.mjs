import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { root } from '../../scripts/setup/checkout.mjs';
import { pageScriptOf } from './page-script.mjs';

const ROWS = 2000;
const RUNS = 5;
const SCORING = `export { describePage } from './lib/repair/read/describe.ts';
  export { Matcher } from './lib/repair/matcher.ts';`;

/** A word for each number, so that no two rows say the same. */
const nameOf = (row) =>
  `${row}`.replace(/\d/g, (digit) => ['ba', 'de', 'fi', 'go', 'hu', 'ka', 'le', 'mi', 'no', 'pu'][digit]);

const tableWith = (className) =>
  `<h1>People</h1><table>${Array.from(
    { length: ROWS },
    (_, row) =>
      `<tr><td><input type="checkbox"><td><a href="/people/${nameOf(row)}">${nameOf(row)}</a><td>Team ${row % 7}<td><span>Active</span><td><button class="${className}">Edit</button>`,
  ).join('')}</table>`;

/** Runs in the page, once it has been laid out, as an app's page has by the time it is checked. */
async function timeLook(look) {
  document.body.getBoundingClientRect();
  const began = performance.now();
  const { doubt } = await __footlightAgent.look(look);
  if (doubt) throw new Error(`The target on the large page was not found again: ${doubt}`);
  return Math.round(performance.now() - began);
}

/** Runs in the page. Leaves out the reading of the page, and the choice of selectors. */
function timeScoring(remembered) {
  const { describePage, Matcher } = window.footlight;
  const page = [...describePage().values()];
  const began = performance.now();
  const matcher = new Matcher(page);
  const { doubt } = matcher.find(matcher.unmask(remembered));
  if (doubt) throw new Error(`The target on the large page was not found again: ${doubt}`);
  return Math.round(performance.now() - began);
}

/** Times the search for one lost target: the scoring alone, and all that the command does. */
export async function timeLargePage(browser) {
  const page = await browser.newPage();
  await page.setContent(tableWith('edit'));
  await page.evaluate(await readFile(join(root, 'dist/cli/agent.js'), 'utf8'));
  await page.evaluate(await pageScriptOf(SCORING));
  const request = { selectors: ['tr:nth-child(1234) .edit'], wait: 0 };
  const { now } = await page.evaluate((look) => __footlightAgent.look(look), { ...request, remembers: true });
  const time = async (timeInPage, argument) => {
    const times = [];
    for (let run = 0; run < RUNS; run++) {
      await page.setContent(tableWith('row-action'));
      times.push(await page.evaluate(timeInPage, argument));
    }
    return `${times.sort((a, b) => a - b)[RUNS >> 1]} ms (median of ${RUNS}; slowest ${times.at(-1)})`;
  };
  const scored = await time(timeScoring, now);
  const checked = await time(timeLook, { ...request, remembered: now });
  const fixed = await time(timeLook, { ...request, remembered: now, fixes: true });
  const count = await page.evaluate(() => document.querySelectorAll('*').length);
  await page.close();
  return [
    `Scoring ${count} elements for one target: ${scored}.`,
    `With reading the page and choosing selectors, as in a plain check: ${checked}.`,
    `With the new record too, as in --fix: ${fixed}.`,
  ].join('\n');
}
