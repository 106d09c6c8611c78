import { dialog, fileOf, moment, sample } from '../viewer/sample.js';
import { expect, test } from './support/test.js';

const SIZE = { width: 1000, height: 700 };

test('a demo is clicked through, and its copy takes neither a click nor Tab', async ({ visit }) => {
  const demo = sample({ size: SIZE, speed: 4 });
  demo.steps.shift();
  const person = await visit(await fileOf(demo));
  await person.sees('Name');
  const picture = await person.look();
  const [field, list] = [
    { x: 50, y: 110, width: 200, height: 20 },
    { x: 600, y: 300, width: 50, height: 50 },
  ];
  expect([picture.isLit(field), picture.isDim(list)]).toEqual([true, true]);
  await person.click({ x: 700, y: 400, width: 2, height: 2 });
  expect(await person.tabs(2)).toEqual(['next', 'previous']);
  // The copy comes before the label.
  expect(await person.tabs(2, 'Shift')).not.toContain('input');
  await person.key('Tab', 'Shift');
  expect(await person.run(() => document.activeElement.localName)).not.toBe('iframe');
  await person.click({ x: 40, y: 100, width: 300, height: 40 });
  await person.sees('List');
  await person.click('::back');
  await person.sees('Name');
  const shown = () => {
    const page = document.querySelector('iframe:not([inert])').contentDocument;
    return [page.querySelector('h1').textContent, page.querySelector('input').value, page.hasFocus()];
  };
  expect(await person.run(shown)).toEqual(['Form', '', false]);
});

test('a demo that plays itself in a frame leaves focus with the page, whatever its copies have open', async ({
  visit,
  server,
}) => {
  const demo = sample({ speed: 4 });
  for (const step of demo.steps) step.moment = moment('Asking', 'field', { extra: [dialog] });
  const person = await visit(`<!doctype html><input id="own">
    <script>window.heard = []; addEventListener('message', ({ data }) => heard.push(data.type))</script>
    <iframe width="800" height="500"></iframe>`);
  await person.click('#own');
  await person.run(
    (src) => document.querySelector('iframe').setAttribute('src', src),
    `${server.host(await fileOf(demo))}?autoplay`,
  );
  await expect.poll(() => person.run(() => heard), { timeout: 15_000 }).toContain('complete');
  await person.key('a');
  expect(await person.run(() => [document.activeElement.id, own.value])).toEqual(['own', 'a']);
});
