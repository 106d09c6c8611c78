import type { Page } from 'playwright-core';
import { Failure } from '../failure.js';
import type { ConcealingWindow, Concealment } from '../in-page/conceal-rules.js';
import { oneLine, warn } from '../terminal.js';

export type ConcealFlags = Partial<Concealment>;

/** Runs in the page. A query forgives an open bracket, which in a style sheet would swallow the rules after it. */
function isSelector(selector: string): boolean {
  try {
    document.querySelector(selector);
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`${selector} {} a {}`);
    return sheet.cssRules.length === 2;
  } catch {
    return false;
  }
}

/** Runs `use` on a page that is still blank, with `--hide` and `--mask` in force in all that it goes on to load. */
export async function withConcealment<Result>(
  page: Page,
  { hide = [], mask = [] }: ConcealFlags,
  use: () => Promise<Result>,
): Promise<Result> {
  const concealment: Concealment = { hide, mask };
  const given = Object.entries({ hide, mask }).flatMap(([flag, selectors]) =>
    selectors.map((selector) => ({ selector, name: oneLine(`--${flag} "${selector}"`) })),
  );
  for (const { selector, name } of given) {
    if (!(await page.evaluate(isSelector, selector)))
      throw new Failure(`${name} is no CSS selector. Plain CSS also matches inside shadow roots and frames.`);
  }
  const matched = new Set<string>();
  await page.exposeFunction('__footlightMatched', (selector: string) => void matched.add(selector));
  await page
    .context()
    .addInitScript((sent) => (window as unknown as ConcealingWindow).__footlightConceal(sent), concealment);
  const result = await use();
  for (const { selector, name } of given) {
    if (!matched.has(selector))
      warn(`warning: ${name} never matched anything. Look at the result before you publish it.`);
  }
  return result;
}
