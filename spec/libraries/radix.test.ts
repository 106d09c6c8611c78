import { expect, test } from '../support/test.js';
import { openApp, testLibrary } from './widgets.js';

const APP = new URL('apps/radix.jsx', import.meta.url);

testLibrary(APP, {
  select: { keys: [['Enter'], ['ArrowDown', 'Enter']] },
  menu: { keys: [['Enter'], ['ArrowDown', 'Enter']] },
  dialog: {},
  drawer: {},
});

test('a submenu that hovering has opened stays open for a step on its item', async ({ visit, server }) => {
  const visitor = await openApp(APP, visit, server);
  const item = visitor.page.getByText('Printer');
  await visitor.startTour({
    steps: [
      { target: '#menu', hitTest: 'defer' },
      { target: 'text/Printer', title: 'Print' },
    ],
  });
  await visitor.click('#menu');
  await visitor.page.getByText('Send to').hover();
  await item.waitFor();
  await visitor.press('Next');
  await visitor.sees('Print');
  expect(await visitor.isLit(item)).toBe(true);
});
