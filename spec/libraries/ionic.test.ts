import { expect, test } from '../support/test.js';
import { focusAfterEach } from '../support/usable.js';
import { expectOffered, openApp, testLibrary } from './widgets.js';

const APP = new URL('apps/ionic.js', import.meta.url);

testLibrary(APP, {
  select: { isModal: true, keys: [['Enter'], ['ArrowDown', 'Enter']] },
  menu: { keys: [['Enter'], ['ArrowDown', 'ArrowDown', 'Enter']] },
  dialog: {},
  drawer: {},
});

test('Tab reaches an ion-input beside a button', async ({ visit, server }) => {
  const visitor = await openApp(APP, visit, server);
  await visitor.startTour({ steps: [{ target: '#person', title: 'Name', hitTest: 'defer' }] });
  const ring = ['next', 'close', expect.stringMatching(/^#ion-input/), 'native'];
  expect(await focusAfterEach(visitor, 'Tab', 5)).toEqual([...ring, 'next']);
  expect(await focusAfterEach(visitor, 'Shift+Tab', 4)).toEqual(ring.toReversed());
});

test('a select that opens an alert is picked from', async ({ visit, server }) => {
  const visitor = await openApp(APP, visit, server);
  await visitor.startTour({ steps: [{ target: '#alert', title: 'Size', hitTest: 'defer' }] });
  await visitor.click('#alert');
  for (const text of ['Large', 'OK']) await visitor.click(await expectOffered(visitor, text));
  await expect.poll(() => visitor.notes()).toEqual(['Large']);
  expect(await visitor.title()).toBe('Size');
});
