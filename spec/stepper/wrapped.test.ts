import fc from 'fast-check';
import { expect, test } from '../support/test.js';
import { drive, open, step, stepper, THREE } from './support.js';

const noteSubmits = () =>
  addEventListener('submit', (event) => {
    event.preventDefault();
    notes.push(`${new URLSearchParams(new FormData(event.target, event.submitter))}`);
  });

test('a form around all the steps is Next until the end, and is then submitted once', async ({ visit }) => {
  const steps =
    step('a', '<input id="one" name="style" required><button id="on">On</button>') +
    step('b', '<input id="two" name="two" required><button id="undo" data-wizard="back">Undo</button>');
  const { page, isOn, part, press, visitor, run } = await open(
    visit,
    stepper('', `<form id="form">${steps}<input id="terms" name="terms" type="checkbox" required></form>`),
    noteSubmits,
  );
  await page.click('#on');
  await part('error').waitFor();
  await visitor.type('x');
  await page.keyboard.press('Enter');
  await isOn('b');
  await page.click('#undo');
  await isOn('a');
  await page.click('#on');
  await page.fill('#two', 'y');
  await press('next');
  await part('error').waitFor();
  expect([await visitor.notes(), await visitor.focused()]).toEqual([[], '#terms']);
  await page.check('#terms');
  await page.press('#two', 'Enter');
  await expect.poll(() => visitor.notes()).toEqual(['style=x&two=y&terms=on']);
  await run(() => form.reset());
  await isOn('a');
});

test('a form around one step checks its own fields, hides with it, and is never submitted', async ({
  visit,
}) => {
  const steps = `<div><form id="first" style="display: grid; padding: 9px">${step('a')}
    <input id="beside" name="style" required><button id="on">On</button></form>
    <form id="second">${step('b', '<input id="two" name="two">')}</form></div>`;
  const { page, isOn, part, press, visitor, data, run, host, style } = await open(
    visit,
    stepper('', steps),
    noteSubmits,
  );
  await page.click('#on');
  await part('error').waitFor();
  await page.fill('#beside', 'x');
  await page.click('#on');
  await isOn('b');
  expect(await page.isVisible('#first')).toBe(false);
  await page.fill('#two', 'y');
  await run(() => second.reset());
  await expect.poll(data).toEqual({ style: 'x', two: '' });
  await press('back');
  await isOn('a');
  expect(await style(page.locator('#first'), 'display')).toBe('grid');
  await press('next');
  await page.press('#two', 'Enter');
  await expect.poll(() => host.evaluate(({ wizard }) => wizard.state.status)).toBe('completed');
  expect(await visitor.notes()).toEqual([]);
});

test('wrapped steps may change, and a nested stepper keeps its own', async ({ visit }) => {
  const inner = `<footlight-stepper id="inner" hide="bar"><div>${step('x') + step('y')}</div></footlight-stepper>`;
  const { run, says, press, isOn, visitor } = await open(
    visit,
    stepper('', `<div>${step('a', inner) + step('b') + step('c')}</div>`),
  );
  await says('title', ['A', 'B', 'C']);
  await run(() => b.setAttribute('name', 'renamed'));
  await run(() => Object.assign(c, { when: () => false }));
  await says('title', ['A', 'B']);
  await press('next');
  await drive(visitor, '#inner').isOn('y');
  await press('next');
  await isOn('renamed');
});

test('however steps are wrapped, they play in order, with only their own wrappers in sight', async ({
  visit,
}) => {
  const { page } = await visit('<main></main>');
  const { tree } = fc.letrec((tie) => ({
    tree: fc.array(fc.oneof({ maxDepth: 3 }, fc.constant('step'), tie('tree')), {
      minLength: 1,
      maxLength: 3,
    }),
  }));
  for (const sample of fc.sample(tree, { seed: 4, numRuns: 20 })) {
    const names = [];
    const markup = (node) =>
      node === 'step'
        ? step(`s${names.push(`s${names.length}`) - 1}`)
        : `<section>${node.map(markup).join('')}</section>`;
    const seen = await page.evaluate(
      async (html) => {
        document.querySelector('main').innerHTML = html;
        const host = document.getElementById('stepper');
        await new Promise((resolve) => host.addEventListener('footlight-change', resolve));
        const all = [];
        do {
          const shown = [...host.querySelectorAll('section,footlight-step')].filter((each) =>
            each.checkVisibility(),
          );
          all.push(shown.every((each) => each.contains(shown.at(-1))) && shown.at(-1).id);
        } while (!host.wizard.state.isLast && (await host.wizard.next()));
        return all;
      },
      stepper('', sample.map(markup).join('')),
    );
    expect(seen).toEqual(names);
  }
});

test('a wrapped step leaves from where it stood', async ({ visit }) => {
  const { page, press } = await open(
    visit,
    stepper(
      'duration="60000" transition="fade" active="b"',
      `<form style="padding: 30px"><h2>Join</h2>${THREE}</form>`,
    ),
    undefined,
    { reducedMotion: 'no-preference' },
  );
  const before = await page.locator('#b p').boundingBox();
  await press('back');
  expect(await page.locator('#b p').boundingBox()).toEqual(before);
});
