import { median, openMeter } from './meter.mjs';
import { STEPS } from './page.mjs';

const FRAMES = 90;

const ACTS = {
  change: "document.querySelector('#ticker').textContent = frame",
  // Up and down, so that the target stays in view.
  scroll: 'scrollTo(0, Math.abs((frame % 60) - 30) * 3)',
};

const everyFrame = (act) => `(async () => {
  for (let frame = 0; frame < ${FRAMES}; frame++) {
    ${act};
    await new Promise(requestAnimationFrame);
  }
})()`;

/** What a running tour adds: to a frame of a page that changes or scrolls, and to a second with a pulse. */
export async function upkeep(browser, html, code, runs) {
  const samples = { change: [], scroll: [], pulse: [] };
  const steps = [STEPS.at(-1), { ...STEPS[0], pulse: true }];
  for (let run = 0; run < runs; run++) {
    const meter = await openMeter(browser, html, code);
    const perFrame = async (act) => (await meter.cost(() => meter.run(everyFrame(act)))) / FRAMES;
    // The first pass paints what has never been in view.
    await perFrame(ACTS.scroll);
    const bare = { change: await perFrame(ACTS.change), scroll: await perFrame(ACTS.scroll) };
    await meter.costOfShowing(`entrant.start(${JSON.stringify(steps)})`, steps[0].title);
    for (const name of ['change', 'scroll']) samples[name].push((await perFrame(ACTS[name])) - bare[name]);
    await meter.costOfShowing('entrant.next()', steps[1].title);
    samples.pulse.push(await meter.costOfASecond());
    await meter.close();
  }
  return Object.fromEntries(Object.entries(samples).map(([name, values]) => [name, median(values)]));
}

/** The cost of a tour of `count` steps: start, step change, kB of heap, and elements. */
export async function growth(browser, html, code, count, runs) {
  const samples = [];
  for (let run = 0; run < runs; run++) {
    const meter = await openMeter(browser, html, code);
    await meter.run(
      `void (window.steps = Array.from({ length: ${count} }, (_, at) => ({ ...${JSON.stringify(STEPS)}[at % 4] })))`,
    );
    const heap = await meter.heap();
    samples.push({
      start: await meter.costOfShowing('entrant.start(steps)', STEPS[0].title),
      step: await meter.costOfShowing('entrant.next()', STEPS[1].title),
      heap: ((await meter.heap()) - heap) / 1000,
      elements: await meter.run(
        "document.querySelector('footlight-tour').shadowRoot.querySelectorAll('*').length",
      ),
    });
    await meter.close();
  }
  return Object.fromEntries(
    Object.keys(samples[0]).map((key) => [key, median(samples.map((sample) => sample[key]))]),
  );
}
