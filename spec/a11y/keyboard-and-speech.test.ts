import { expect, test } from '../support/test.js';
import { STEPS } from './steps.js';

async function tabTo(visitor, name) {
  for (let presses = 0; presses < 8 && (await visitor.focused()) !== name; presses++)
    await visitor.key('Tab');
  expect(await visitor.focused()).toBe(name);
}

test('a whole tour is taken by keyboard alone', async ({ visit }) => {
  const visitor = await visit('boxes.html');
  await visitor.createTour({ steps: STEPS });
  await visitor.page.evaluate(() => elsewhere.addEventListener('click', () => tour.start()));
  for (const [control, key, title] of [
    ['#elsewhere', 'Enter', 'Welcome'],
    ['next', 'Space', 'Try it'],
    ['#one', 'Enter', 'The end'],
    ['back', 'Enter', 'Try it'],
    ['label', 'ArrowRight', 'The end'],
  ]) {
    await tabTo(visitor, control);
    await visitor.key(key);
    await visitor.sees(title);
  }
  await tabTo(visitor, 'next');
  await visitor.key('Enter');
  await visitor.seesNoTour();
  expect((await visitor.state()).status).toBe('completed');
  expect(await visitor.focused()).toBe('#elsewhere');
});

test.for([true, false])(
  'each step is announced once, with its place (progress: %s)',
  async (progress, { visit }) => {
    const visitor = await visit('boxes.html');
    await visitor.page.evaluate(() =>
      addEventListener('focus', (event) => notes.push(event.composedPath()[0].role), true),
    );
    const client = await visitor.page.context().newCDPSession(visitor.page);
    await visitor.startTour({ steps: STEPS, defaults: { progress } });
    const dialogs = new Set();
    for (const [index, { title, body }] of STEPS.entries()) {
      await visitor.sees(title);
      // A redraw must not announce the step again.
      await visitor.page.setViewportSize({ width: 990 - index, height: 700 });
      await visitor.settled();
      const { nodes } = await client.send('Accessibility.getFullAXTree');
      const having = (property) =>
        nodes.filter((node) => node.properties?.some(({ name, value }) => name === property && value.value));
      const { role, name, description, backendDOMNodeId } = having('focused').at(-1);
      expect([role.value, name.value, description.value]).toEqual([
        'dialog',
        title,
        `${index + 1} of 3 ${body}`,
      ]);
      expect(
        having('live').flatMap((node) => node.childIds),
        'what live regions say',
      ).toEqual([]);
      expect(await visitor.notes(), 'moves of focus').toEqual(Array(index + 1).fill('dialog'));
      dialogs.add(backendDOMNodeId);
      await visitor.key('ArrowRight');
    }
    expect(dialogs.size).toBe(STEPS.length);
  },
);
