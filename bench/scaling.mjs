import { median, openMeter } from './meter.mjs';
import { STEPS } from './page.mjs';

/** Enough to get from the label into the target. */
const FEWEST_PRESSES = 5;

/** The cost of a Tab after the first in a table whose first rows have `buttons` buttons: with no tour, and as a usable target. */
export async function tabbing(browser, html, code, buttons, runs) {
  const meter = await openMeter(browser, html, code);
  await meter.run(`(${addButtons})(${buttons})`);
  async function press() {
    for (const type of ['rawKeyDown', 'keyUp'])
      await meter.devtools.send('Input.dispatchKeyEvent', {
        type,
        key: 'Tab',
        code: 'Tab',
        windowsVirtualKeyCode: 9,
      });
    await meter.settle();
  }
  async function costOfTab() {
    await press();
    const samples = [];
    let hasReachedTable = false;
    for (let left = Math.max(runs, FEWEST_PRESSES); left; left--) {
      samples.push(await meter.cost(press));
      hasReachedTable ||= await meter.run("!!document.activeElement.closest('table')");
    }
    if (!hasReachedTable) throw new Error('Tab never reached the table');
    return median(samples);
  }
  await meter.run("document.querySelector('#export').focus()");
  const bare = await costOfTab();
  const steps = [{ ...STEPS[0], target: 'table', hitTest: 'defer' }];
  await meter.costOfShowing(`entrant.start(${JSON.stringify(steps)})`, steps[0].title);
  const touring = await costOfTab();
  await meter.close();
  return { bare, touring };
}

function addButtons(count) {
  const { rows } = document.querySelector('table');
  for (let at = 0; at < count; at++) rows[at].cells[0].innerHTML = '<button style="padding: 0">Edit</button>';
}

/** What `count` hints, all in view, add to one change of the page. */
export async function beacons(browser, html, code, count, runs) {
  const meter = await openMeter(browser, html, code);
  async function costOfChange() {
    const samples = [];
    for (let left = runs; left; left--) {
      samples.push(
        await meter.cost(async () => {
          await meter.run(`document.querySelector('#ticker').textContent = ${left}`);
          await meter.settle();
        }),
      );
    }
    return median(samples);
  }
  // The ripple costs the same whether or not the page changes.
  await meter.page.emulateMedia({ reducedMotion: 'reduce' });
  const bare = await costOfChange();
  const hints = Array.from({ length: count }, (_, at) => ({
    id: `hint-${at}`,
    title: 'A hint',
    target: `tr:nth-child(${Math.floor(at / 20) + 1}) td:nth-child(${(at % 20) + 1})`,
  }));
  await meter.run(`entrant.hint(${JSON.stringify(hints)})`);
  await meter.settle();
  const cost = (await costOfChange()) - bare;
  const shown = await meter.page.locator('footlight-hint button').count();
  await meter.close();
  if (shown !== count) throw new Error(`${shown} of ${count} beacons showed`);
  return cost;
}
