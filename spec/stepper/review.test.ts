import fc from 'fast-check';
import { expect, test } from '../support/test.js';
import { open, step, stepper } from './support.js';

const statusOf = ({ host }) => host.evaluate(({ wizard }) => wizard.state.status);

test('a value edited after its step passed is refused at the end', async ({ visit }) => {
  const steps = step('a') + step('b', '<input id="team" name="team" value="pier">') + step('c');
  const { press, isOn, page, tab, says, visitor } = await open(visit, stepper('', steps), () => {
    b.validate = ({ data }) => (data.team === 'harbor' ? { team: 'Taken' } : undefined);
  });
  for (const name of ['next', 'next', 'back']) await press(name);
  await page.fill('#team', 'harbor');
  await press('back');
  await tab('c').click();
  await press('next');
  await isOn('b');
  await says('error', 'Taken');
  expect(await visitor.focused()).toBe('#team');
});

test.for([
  ['a named field', 'name="team"', 'data.team'],
  ['a field with no name', '', 'data.other + team.value'],
])('an edit of %s during its check is refused', async ([, attributes, read], { visit }) => {
  const script = `() => {
    const answered = new Promise((resolve) => (window.answer = resolve));
    a.validate = ({ data }) => ((value) => answered.then(() => value === 'harbor' && 'Taken'))(${read});
  }`;
  const driver = await open(
    visit,
    stepper('', step('a', `<input name="other"><input id="team" ${attributes}>`)),
    script,
  );
  await driver.press('next');
  await driver.says('message', 'One moment…');
  await driver.page.fill('#team', 'harbor');
  await driver.run(() => answer());
  await driver.says('error', 'Taken');
  expect(await statusOf(driver)).toBe('active');
});

test('a code that works once is not checked again because of a later step', async ({ visit }) => {
  const steps = step('a', '<input name="code" value="1">') + step('b', '<input id="city" name="city">');
  const driver = await open(visit, stepper('', steps), () => {
    a.validate = ({ data }) => (notes.push(data.code) > 1 ? 'Used' : undefined);
  });
  await driver.press('next');
  await driver.page.locator('#city').pressSequentially('Oslo\n');
  await expect.poll(() => statusOf(driver)).toBe('completed');
});

test('whenever fields are edited, a form is sent only with values that pass, and is once all do', async ({
  visit,
}) => {
  const names = ['a', 'b', 'c'];
  const steps = names.map((name) => step(name, `<input name="in-${name}" value="good">`)).join('');
  const { run } = await open(visit, stepper());
  const name = fc.constantFrom(...names);
  const edit = fc.tuple(fc.constantFrom('type', 'set'), name, fc.constantFrom('fine', 'harbor', 'harbor'));
  const move = fc.oneof(
    { weight: 3, arbitrary: fc.constant(['next']) },
    fc.constant(['back']),
    fc.tuple(fc.constant('tab'), name),
  );
  // An edit comes before a move, while it is checked, or while the form is being sent.
  const turn = fc
    .tuple(move, fc.option(edit, { freq: 2 }), fc.nat(2))
    .map(([move, edit, at]) => [move, ['answer'], ['answer']].toSpliced(at, 0, ...(edit ? [edit] : [])));

  async function play([html, acts]) {
    document.body.innerHTML = html;
    const form = document.querySelector('form');
    const host = form.firstChild;
    const sent = [];
    const waiting = [];
    const pause = (answer) => new Promise((resolve) => waiting.push(() => resolve(answer)));
    const rest = () => scheduler.yield();
    for (const each of host.children)
      each.validate = ({ data }) => pause(data[`in-${each.name}`] === 'harbor' ? 'Taken' : undefined);
    host.onComplete = () => pause();
    form.onsubmit = () => !sent.push(...new FormData(form).values());
    const set = (name, value) => Object.assign(form[`in-${name}`], { value });
    const click = (selector) => host.shadowRoot.querySelector(selector)?.click();
    const does = {
      next: () => click('[part~=next]'),
      back: () => click('[part~=back]'),
      tab: (name) => click(`[data-wizard-to=${name}]`),
      answer: () => waiting.shift()?.(),
      set,
      type: (name, value) => set(name, value).dispatchEvent(new Event('input', { bubbles: true })),
    };
    const perform = async (list) => {
      for (const [what, ...args] of list) await rest().then(() => sent.length || does[what](...args));
    };
    await perform(acts);
    await perform([...host.children].map(({ name }) => ['type', name, 'good']));
    for (let left = 40; left && !sent.length; left--) await perform([['next'], ['answer']]);
    return sent;
  }

  await fc.assert(
    fc.asyncProperty(fc.array(turn, { maxLength: 10, size: 'max' }), async (turns) => {
      const sent = await run(play, [`<form>${stepper('', steps)}</form>`, turns.flat()]);
      expect(sent).toHaveLength(names.length);
      expect(sent).not.toContain('harbor');
    }),
    { seed: 4, numRuns: 60 },
  );
});
