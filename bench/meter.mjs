import { setTimeout as sleep } from 'node:timers/promises';

/** A page has settled after this long with under `QUIET_WORK` ms of work. It outlasts every entrant's animation. */
const QUIET_TIME = 500;
const QUIET_WORK = 1;
/** A page that never rests is measured for this long after its label shows. */
const LONGEST_WAIT = 1500;

/** Opens a page with an entrant loaded and at rest, and gives the instruments to measure it by. Only a page with an `address` has storage and routes. */
export async function openMeter(browser, html, { script, style, address }) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
  const page = await context.newPage();
  if (address) await page.goto(address);
  const devtools = await context.newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  // Playwright's own calls cost the page time, so all that is measured goes straight through the protocol.
  const run = async (expression) => {
    const { result, exceptionDetails } = await devtools.send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
    return result.value;
  };
  const metric = async (wanted) =>
    (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted).value;
  const work = async () => 1000 * (await metric('TaskDuration'));

  async function settle(longest) {
    // A call that returns only after a frame has waited out any long task.
    await run('new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))');
    const deadline = performance.now() + longest;
    for (let before = await work(); ; ) {
      await sleep(QUIET_TIME);
      const now = await work();
      if (now - before < QUIET_WORK || performance.now() > deadline) return;
      before = now;
    }
  }

  /** Main-thread milliseconds that `act` and all that follows from it cost. */
  async function cost(act) {
    await devtools.send('HeapProfiler.collectGarbage');
    const before = await work();
    await act();
    return (await work()) - before;
  }

  await page.setContent(
    html.replace('<style>', () => `<style>${style}</style><style>`),
    { timeout: 0 },
  );
  await run(script);
  await settle(30_000);

  return {
    page,
    devtools,
    run,
    cost,
    settle: () => settle(LONGEST_WAIT),
    /** The cost of showing a step. It fails unless the step's title then shows. */
    async costOfShowing(call, title) {
      const milliseconds = await cost(async () => {
        await run(call);
        await settle(LONGEST_WAIT);
      });
      await run(`(${expectTitle})(${JSON.stringify(title)})`);
      return milliseconds;
    },
    costOfASecond: async () => (await cost(() => sleep(2000))) / 2,
    async heap() {
      await devtools.send('HeapProfiler.collectGarbage');
      return metric('JSHeapUsedSize');
    },
    close: () => context.close(),
  };
}

function expectTitle(title) {
  const added = [...document.body.children].filter(({ localName }) => localName !== 'table');
  if (!added.some((element) => (element.shadowRoot ?? element).textContent.includes(title))) {
    throw new Error(`"${title}" did not show`);
  }
}

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
