import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { root } from '../../../scripts/setup/checkout.mjs';

const ROWS = 2000;
const RUNS = 5;

/** A word for each number, so that no two rows say the same. */
const nameOf = (row) =>
  `${row}`.replace(/\d/g, (digit) => ['ba', 'de', 'fi', 'go', 'hu', 'ka', 'le', 'mi', 'no', 'pu'][digit]);

const tableWith = (className) =>
  `<h1>People</h1><table>${Array.from(
    { length: ROWS },
    (_, row) =>
      `<tr><td><input type="checkbox"><td><a href="/people/${nameOf(row)}">${nameOf(row)}</a><td>Team ${row % 7}<td><span>Active</span><td><button class="${className}">Edit</button>`,
  ).join('')}</table>`;

/** Times the command's search for one lost target, from reading the page to the new selectors. */
export async function timeLargePage(browser) {
  const page = await browser.newPage();
  await page.setContent(tableWith('edit'));
  await page.evaluate(await readFile(join(root, 'dist/cli/agent.js'), 'utf8'));
  const request = { selectors: ['tr:nth-child(1234) .edit'], wait: 0 };
  const { now } = await page.evaluate((look) => __footlightAgent.look(look), { ...request, remembers: true });
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    await page.setContent(tableWith('row-action'));
    const { took, doubt } = await page.evaluate(
      async (look) => {
        const began = performance.now();
        const sighting = await __footlightAgent.look(look);
        return { ...sighting, took: performance.now() - began };
      },
      { ...request, remembered: now, fixes: true },
    );
    if (doubt) throw new Error(`The target on the large page was not found again: ${doubt}`);
    times.push(Math.round(took));
  }
  const count = await page.evaluate(() => document.querySelectorAll('*').length);
  await page.close();
  return `One target among ${count} elements: ${times.sort((a, b) => a - b)[RUNS >> 1]} ms (median of ${RUNS}; slowest ${times.at(-1)}).`;
}
