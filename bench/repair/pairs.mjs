// The labelled pairs of releases, and how their pages are opened.
import { readdir, readFile } from 'node:fs/promises';

/** Charts and calendars are drawn, and menus slide, after the page has loaded. */
export const SETTLING_MS = 1000;

/** The pairs that are for `use`: "tuning" or "report". */
export async function readPairs(use) {
  const folder = new URL('pairs/', import.meta.url);
  const pairs = [];
  for (const name of await readdir(folder))
    pairs.push({ name, ...JSON.parse(await readFile(new URL(`${name}/labels.json`, folder))) });
  return pairs.filter((pair) => pair.use === use);
}

export async function openSettled(browser, url, ready) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(url);
  await page.waitForSelector(ready);
  await page.waitForTimeout(SETTLING_MS);
  return page;
}
