import { expect } from '../support/test.js';
import { Visitor } from '../support/visitor.js';

const storedIn = ({ page }) => page.evaluate('({ ...localStorage })');

/** Each tab has a copy of `localStorage`, which hears of another tab's write a moment later. */
export async function untilStorageIsShared(one, other) {
  await expect
    .poll(async () => {
      const [here, there] = await Promise.all([storedIn(one), storedIn(other)]);
      return [...Object.keys(here), ...Object.keys(there)].filter((key) => here[key] !== there[key]);
    })
    .toEqual([]);
}

export async function openTab({ page }, url = page.url()) {
  const tab = new Visitor(await page.context().newPage());
  await tab.page.goto(url);
  return tab;
}
