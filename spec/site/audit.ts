import axe from 'axe-core';

/** What axe finds wrong with the page. A frame is left to a visit of its own. */
export async function violations({ page }) {
  await page.evaluate(axe.source);
  const found = await page.evaluate('axe.run({ iframes: false }).then((results) => results.violations)');
  return found.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target)}`);
}
