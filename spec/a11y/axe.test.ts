import { expect, test } from '../support/test.js';
import { STEPS } from './steps.js';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const KINDS = [
  ...STEPS,
  { target: '#one', title: 'Long', body: 'This text scrolls. '.repeat(200) },
  { target: '#one', title: 'Undimmed', body: 'The page is usable.', overlay: false },
  { target: '#one', title: 'Refused', validate: () => 'Choose a plan first' },
];

test.for(['light', 'dark'])(
  'axe finds nothing at WCAG 2.2 AA in the %s theme',
  async (colorScheme, { visit }) => {
    const visitor = await visit('boxes.html', { colorScheme });
    await visitor.page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
    await visitor.startTour({ steps: KINDS });
    for (const { title, validate } of KINDS) {
      await visitor.sees(title);
      if (validate) {
        await visitor.press('Done');
        await visitor.part('error').waitFor();
      }
      const { violations, passes } = await visitor.page.evaluate(
        (runOnly) => axe.run('footlight-tour', { runOnly }),
        WCAG_22_AA,
      );
      expect(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        title,
      ).toEqual([]);
      expect(
        passes.map(({ id }) => id),
        title,
      ).toEqual(expect.arrayContaining(['color-contrast', 'button-name']));
      await visitor.call('next');
    }
  },
);
