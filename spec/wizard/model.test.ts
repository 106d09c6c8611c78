import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wizardOf } from './support.js';

const COUNT = 5;

const stepArbitrary = fc.record({
  applies: fc.constantFrom(true, true, true, false),
  optional: fc.boolean(),
  isValid: fc.constantFrom(true, true, true, false),
  failsToEnter: fc.constantFrom(false, false, false, false, true),
  ticks: fc.nat(6),
});
const moveArbitrary = fc.oneof(
  fc.constantFrom(['next'], ['next'], ['back'], ['skip']),
  fc.tuple(fc.constant('goTo'), fc.nat(COUNT - 1)),
);
const plans = fc
  .array(stepArbitrary, { minLength: COUNT, maxLength: COUNT })
  .map(([first, ...rest]) => [{ ...first, applies: true, failsToEnter: false }, ...rest]);

const after = async (ticks, answer) => {
  for (let tick = 0; tick < ticks; tick++) await undefined;
  return answer();
};

const toStep = ({ applies, optional, isValid, failsToEnter, ticks }) => ({
  optional,
  when: () => applies,
  validate: () => after(ticks, () => (isValid ? undefined : 'invalid')),
  onEnter: () => after(ticks, () => failsToEnter && Promise.reject(new Error('failed'))),
});

/** Before the end, the wizard goes back to the first invalid step that it may not pass over. */
function returnsToInvalid(model, plan) {
  const { at, history, marks } = model;
  const mayPass = (index) =>
    marks[index] === 'skipped' || (plan[index].optional && marks[index] === 'upcoming');
  const invalid = plan.findIndex(
    ({ applies, isValid }, index) => index < at && applies && !isValid && !mayPass(index),
  );
  if (invalid < 0) return false;
  marks[invalid] = 'error';
  if (plan[invalid].failsToEnter) return true;
  const way = history.includes(invalid)
    ? history.slice(0, history.lastIndexOf(invalid))
    : history.filter((index) => index < invalid);
  Object.assign(model, { at: invalid, history: way });
  return true;
}

async function rest(wizard) {
  do await new Promise(setImmediate);
  while (wizard.state.busy);
}

/** The rules, with no async and no hooks. Returns whether the move happened. */
function applyMove(model, plan, [move, target]) {
  const { at, history, marks } = model;
  if (model.isOver) return false;
  const isForward = move === 'next' || (move === 'goTo' && target > at);
  const to = {
    next: () => plan.findIndex(({ applies }, index) => applies && index > at),
    skip: () =>
      plan[at].optional ? plan.findIndex(({ applies }, index) => applies && index > at) : undefined,
    back: () => history.at(-1),
    goTo: () => (target !== at && plan[target].applies ? target : undefined),
  }[move]();
  if (to === undefined) return false;
  if (isForward && !plan[at].isValid) {
    marks[at] = 'error';
    return false;
  }
  if (plan[to]?.failsToEnter) return false;
  if (to < 0 && returnsToInvalid(model, plan)) return false;
  if (isForward || move === 'skip') marks[at] = isForward ? 'done' : 'skipped';
  if (move === 'back') history.pop();
  else history.push(at);
  Object.assign(model, to < 0 ? { isOver: true } : { at: to });
  return true;
}

function expectToMatch(wizard, { at, marks, isOver }) {
  expect(wizard.state).toMatchObject({ index: at, status: isOver ? 'completed' : 'active', busy: false });
  const expected = marks.map((mark, index) =>
    index === at && !isOver && mark !== 'error' ? 'current' : mark,
  );
  expect(wizard.state.steps.map(({ status }) => status)).toEqual(expected);
}

async function begin(plan) {
  const { wizard, heard } = wizardOf(plan.map(toStep));
  await wizard.start();
  return { wizard, heard, model: { at: 0, history: [], marks: Array(COUNT).fill('upcoming') } };
}

test('moves one after another do what the model does', () =>
  fc.assert(
    fc.asyncProperty(plans, fc.array(moveArbitrary, { maxLength: 25 }), async (plan, moves) => {
      const { wizard, model } = await begin(plan);
      for (const [move, ...args] of moves) {
        expect(await wizard[move](...args)).toBe(applyMove(model, plan, [move, ...args]));
        await rest(wizard);
        expectToMatch(wizard, model);
      }
    }),
    { seed: 4, numRuns: 200 },
  ));

test('of moves that overlap, just those that resolve true have happened, in order', () =>
  fc.assert(
    fc.asyncProperty(
      plans,
      fc.array(fc.tuple(moveArbitrary, fc.nat(60)), { maxLength: 25 }),
      async (anyPlan, moves) => {
        // The return to an invalid step is a change that no move resolves to, so only the last step is invalid here.
        const plan = anyPlan.map((step, index) => ({ ...step, isValid: step.isValid || index < COUNT - 1 }));
        const { wizard, heard, model } = await begin(plan);
        const results = [];
        for (const [[move, ...args], pause] of moves) {
          results.push(wizard[move](...args));
          await after(pause, () => {});
        }
        const outcomes = await Promise.all(results);
        const happened = moves.filter((_, index) => outcomes[index]);
        for (const [move] of happened) expect(applyMove(model, plan, move)).toBe(true);
        expect(wizard.state).toMatchObject({ index: model.at, busy: false });
        expect(heard('change').length + heard('complete').length).toBe(happened.length + 1);
      },
    ),
    { seed: 4, numRuns: 300 },
  ));

const lockArbitrary = fc.tuple(fc.constant('lock'), fc.nat(COUNT - 1));

test('the earliest lock wins, in any order and among moves that overlap', () =>
  fc.assert(
    fc.asyncProperty(
      plans,
      fc.nat(COUNT - 1),
      fc.array(fc.tuple(fc.oneof(moveArbitrary, lockArbitrary), fc.oneof(fc.constant(0), fc.nat(60))), {
        maxLength: 12,
      }),
      async (anyPlan, from, acts) => {
        // Skip is a way past a lock, and a hook that throws holds up the return: locks.test.ts has those.
        const plan = anyPlan.map((step) => ({ ...step, optional: false, failsToEnter: false }));
        const { wizard } = await begin(plan);
        await wizard.goTo(from);
        let earliest = COUNT;
        const passed = [];
        wizard.on('change', ({ to }) => to > earliest && passed.push(to));
        wizard.on('complete', () => earliest < COUNT && passed.push('the end'));
        for (const [[act, step], pause] of acts) {
          if (act !== 'lock') wizard[act](step);
          else if (wizard.state.status === 'active') {
            if (plan[step].applies) earliest = Math.min(earliest, step);
            wizard.enable(step, { next: false });
          }
          if (pause) await after(pause, () => {});
        }
        await rest(wizard);
        expect(passed).toEqual([]);
        expect(wizard.state.index).toBeLessThanOrEqual(earliest);
      },
    ),
    { seed: 4, numRuns: 600 },
  ));

const editArbitrary = fc.tuple(
  fc.constant('edit'),
  fc.nat(COUNT - 1),
  fc.constantFrom('fine', 'good', 'harbor'),
);

test('whenever values are edited, a wizard completes only with those that pass, and does once all do', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(12), fc.boolean()), { minLength: COUNT + 1, maxLength: COUNT + 1 }),
      fc.array(fc.tuple(fc.oneof(moveArbitrary, fc.constant(['next']), editArbitrary), fc.nat(120)), {
        maxLength: 30,
        size: 'max',
      }),
      async ([[completingTicks], ...checks], acts) => {
        const steps = checks.map(([ticks, readsState], index) => ({
          validate({ data, wizard }) {
            const value = (readsState ? wizard.state.data : data)[index];
            return after(ticks, () => (value === 'harbor' ? 'Taken' : undefined));
          },
        }));
        const good = { ...Array(COUNT).fill('good') };
        const sent = [];
        const onComplete = ({ data }) => after(completingTicks, () => sent.push(data));
        const { wizard, heard } = wizardOf(steps, { data: good, onComplete });
        await wizard.start();
        for (const [[act, step, value], pause] of acts) {
          if (act === 'edit') wizard.update({ [step]: value });
          else wizard[act](step);
          await after(pause, () => {});
        }
        await rest(wizard);
        wizard.update(good);
        while (await wizard.next());
        expect(heard('complete')).toHaveLength(1);
        expect([...sent, heard('complete')[0].data].flatMap(Object.values)).not.toContain('harbor');
      },
    ),
    { seed: 4, numRuns: 200 },
  ));
