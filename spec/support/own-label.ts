// What must hold of a label that a framework draws.
import { expect } from './test.js';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Waits for the dialog with this name to be at rest, and returns it. */
export async function seesLabel(visitor, name) {
  const label = visitor.page.getByRole('dialog', { name, exact: true });
  await label.waitFor();
  await visitor.settled();
  return label;
}

export async function expectCleanUnderAxe({ page }) {
  await page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
  const { violations, passes } = await page.evaluate(
    (runOnly) => axe.run('footlight-tour', { runOnly }),
    WCAG_22_AA,
  );
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(passes.map(({ id }) => id)).toContain('button-name');
}

/** The card stands at the usual distance from its target's hole, on the side that it is told. */
export async function expectBeside(visitor, card, target) {
  const side = await visitor.page.getAttribute(card, 'data-side');
  const [label, box] = [await visitor.box(card), await visitor.box(target)];
  const gap = {
    top: box.y - label.y - label.height,
    bottom: label.y - box.y - box.height,
    left: box.x - label.x - label.width,
    right: label.x - box.x - box.width,
  }[side];
  expect(gap).toBeCloseTo(22, -0.5);
}
