import { median, openMeter } from './meter.mjs';
import { STEPS } from './page.mjs';

/** One run of one entrant on a freshly loaded page. */
async function lap(browser, html, code) {
  const meter = await openMeter(browser, html, code);
  const [first, ...rest] = STEPS;
  const start = await meter.costOfShowing(`entrant.start(${JSON.stringify(STEPS)})`, first.title);
  let steps = 0;
  for (const { title } of rest) steps += await meter.costOfShowing('entrant.next()', title);
  const idle = await meter.costOfASecond();
  await meter.close();
  return { start, step: steps / rest.length, idle };
}

/** Each entrant's median costs on a page. They take turns, so that a change in the machine's load touches all. */
export async function race(browser, html, entrants, runs) {
  const laps = new Map([...entrants.keys()].map((name) => [name, []]));
  for (let run = 1; run <= runs; run++) {
    console.error(`  run ${run} of ${runs}`);
    for (const [name, code] of entrants) laps.get(name).push(await lap(browser, html, code));
  }
  const medians = (all) =>
    Object.fromEntries(['start', 'step', 'idle'].map((key) => [key, median(all.map((one) => one[key]))]));
  return new Map([...laps].map(([name, all]) => [name, medians(all)]));
}
