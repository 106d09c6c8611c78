import { expect } from '../support/test.js';

export const PHONE = { viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true };

/** A step named `name`, labelled in capitals. */
export const step = (name, contents = `<p>Inside ${name}</p>`, attributes = '') =>
  `<footlight-step id="${name}" name="${name}" label="${name.toUpperCase()}" ${attributes}>${contents}</footlight-step>`;

export const THREE = step('a') + step('b') + step('c');

/** A stepper that the page knows as `stepper`. */
export const stepper = (attributes = '', steps = THREE) =>
  `<footlight-stepper id="stepper" ${attributes}>${steps}</footlight-stepper>`;

/** Ways to use and to look at one stepper on a visitor's page. */
export function drive(visitor, selector = '#stepper') {
  const { page } = visitor;
  const host = page.locator(selector);
  const part = (name) => host.locator(`:scope > [part="frame"] [part~="${name}"]:visible`);
  const shown = () =>
    host.evaluate((element) =>
      [...element.querySelectorAll('footlight-step')]
        .filter((step) => step.closest('footlight-stepper') === element && step.checkVisibility())
        .map(({ name }) => name),
    );
  return {
    visitor,
    page,
    host,
    part,
    run: (code, argument) => page.evaluate(code, argument),
    tab: (name) => host.locator(`[part~="tab"][data-wizard-to="${name}"]`),
    /** A real click, also on a button that says it is disabled. */
    press: (name) => part(name).click({ force: true }),
    /** Waits until just this step shows, and no move is pending. */
    async isOn(name) {
      await expect.poll(() => host.evaluate(({ wizard }) => wizard.state.busy)).toBe(false);
      await expect.poll(shown).toEqual([name]);
    },
    says: (name, text) => expect.poll(() => part(name).allTextContents()).toEqual([text].flat()),
    /** Each visible tab's state. */
    states: () => part('tab').evaluateAll((tabs) => tabs.map((tab) => tab.part[1])),
    data: () => host.evaluate(({ wizard }) => wizard.state.data),
    style: (locator, property) =>
      locator.evaluate((element, name) => getComputedStyle(element)[name], property),
    /** A real finger, dragged from the middle of a place. `whileHeld` runs before it lifts. */
    async swipe(across, down = 0, place = part('content'), whileHeld = () => {}) {
      const { x, y, width, height } = await place.boundingBox();
      const devtools = await page.context().newCDPSession(page);
      const touch = (type, ...shares) =>
        devtools.send('Input.dispatchTouchEvent', {
          type,
          touchPoints: shares.map((share) => ({
            x: x + width / 2 + across * share,
            y: y + height / 2 + down * share,
          })),
        });
      await touch('touchStart', 0);
      for (const share of [0.3, 0.6, 1]) await touch('touchMove', share);
      await whileHeld();
      await touch('touchEnd');
      await page.evaluate(() => new Promise(requestAnimationFrame));
    },
  };
}

/** Visits a page, with a script after its markup, and waits for its stepper to start. */
export async function open(visit, html, script = () => {}, options = {}) {
  const visitor = await visit(`${html}<script>(${script})()</script>`, options);
  await visitor.page.locator('#stepper[active]').waitFor({ state: 'attached' });
  return drive(visitor);
}
