import { expect, test } from '../support/test.js';
import { drive, open, step, stepper, THREE } from './support.js';

test('steps come, go, move and are renamed while it runs', async ({ visit }) => {
  const { run, press, isOn, says, states } = await open(visit, stepper());
  await press('next');
  await run((html) => b.insertAdjacentHTML('afterend', html), step('extra'));
  await says('title', ['A', 'B', 'EXTRA', 'C']);
  expect(await states()).toEqual(['done', 'current', 'upcoming', 'upcoming']);
  await run(() => b.remove());
  await isOn('extra');
  await run(() => {
    extra.before(c);
    c.label = 'Moved';
  });
  await says('title', ['A', 'Moved', 'EXTRA']);
  await says('next', 'Complete');
  await run(() => {
    c.when = () => false;
  });
  await says('title', ['A', 'EXTRA']);
  await press('back');
  await isOn('a');
});

test('emptied and filled again, it starts afresh and reports no cancel', async ({ visit }) => {
  const { run, press, isOn, part, visitor } = await open(visit, stepper(), () =>
    addEventListener('footlight-cancel', () => notes.push('cancel')),
  );
  await press('next');
  await run(() => document.getElementById('stepper').replaceChildren());
  await expect.poll(() => part('bar').count()).toBe(0);
  await run(
    (html) => document.getElementById('stepper').insertAdjacentHTML('beforeend', html),
    step('x') + step('y'),
  );
  await isOn('x');
  await press('next');
  await isOn('y');
  expect([await visitor.notes(), visitor.consoleErrors]).toEqual([[], []]);
});

test('made by script, its wizard can be read at once, and it survives being moved', async ({ visit }) => {
  const visitor = await visit('<main></main><aside></aside>');
  const { run, press, isOn, page } = drive(visitor);
  const names = await run(() => {
    window.made = Object.assign(document.createElement('footlight-stepper'), { id: 'stepper' });
    made.setAttribute('persist', 'made');
    made.wizard.update({ city: 'Oslo' });
    const counts = ['a', 'b', 'c', 'd'].map((name) => {
      made.append(
        Object.assign(document.createElement('footlight-step'), {
          name,
          innerHTML: name === 'b' ? '<input name="city">' : name,
        }),
      );
      return made.wizard.state.steps.at(-1).id;
    });
    document.querySelector('main').append(made);
    made.active = 'b';
    return counts;
  });
  expect(names).toEqual(['a', 'b', 'c', 'd']);
  await isOn('b');
  expect(await page.inputValue('input')).toBe('Oslo');
  await run(() => document.querySelector('aside').append(made));
  await press('next');
  await isOn('c');
  await run(() => made.remove());
  await run(() => document.body.append(made));
  await press('next');
  await isOn('d');
  expect(await run(() => JSON.parse(localStorage.made).progress.step)).toBe('d');
});

test('properties set before the elements are defined take effect', async ({ visit }) => {
  const visitor = await visit('<main></main>');
  const { run, press, isOn, says } = drive(visitor);
  await run((html) => {
    // A template's contents are not upgraded until they join the page.
    const [element] = Object.assign(document.createElement('template'), { innerHTML: html }).content.children;
    Object.assign(element, {
      active: 'b',
      labels: { next: 'Weiter' },
      plugins: [() => void notes.push('plugged')],
    });
    Object.assign(element.children[0], { when: () => false });
    Object.assign(element.children[1], { label: 'Zwei', optional: true, validate: () => 'Nein' });
    document.body.append(element);
  }, stepper());
  await isOn('b');
  await says('title', ['Zwei', 'C']);
  await says('next', 'Weiter');
  await press('next');
  await says('error', 'Nein');
  await run(() => {
    b.label = 'Two';
  });
  await says('title', ['Two', 'C']);
  await press('skip');
  await isOn('c');
  expect(await visitor.notes()).toEqual(['plugged']);
});

test('a subscriber may write inside the stepper, and mistakes are told without breaking it', async ({
  visit,
}) => {
  const { run, press, isOn, visitor, host, page } = await open(
    visit,
    stepper('active="nowhere"', THREE),
    () => {
      let writes = 0;
      a.parentNode.wizard.subscribe(({ id }) => {
        if (++writes > 200) throw new Error('The stepper never came to rest');
        b.textContent = `On ${id}`;
      });
    },
  );
  await isOn('a');
  await press('next');
  expect(await page.textContent('#b')).toBe('On b');
  await host.evaluate((element) => {
    element.active = 'typo';
  });
  await expect.poll(() => host.getAttribute('active')).toBe('b');
  await run(() => c.after(c.cloneNode()));
  await press('next');
  await isOn('c');
  expect(visitor.consoleErrors.join()).toMatch(/"nowhere".*"typo".*duplicate/s);
});

test('`active` takes an index, and a name of digits still wins in the attribute', async ({ visit }) => {
  const { host, isOn, visitor } = await open(visit, stepper('active="1"', THREE + step('0')));
  const set = (active) =>
    host.evaluate((element, value) => void Object.assign(element, { active: value }), active);
  await isOn('b');
  for (const [active, name] of [
    ['2', 'c'],
    [0, 'a'],
    ['0', '0'],
    [9, '0'],
  ]) {
    await set(active);
    await isOn(name);
    await expect.poll(() => host.getAttribute('active')).toBe(name);
  }
  expect(visitor.consoleErrors).toEqual([expect.stringContaining('9')]);
});
