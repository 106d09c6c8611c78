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
      async (plan, moves) => {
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
        do await new Promise(setImmediate);
        while (wizard.state.busy);
        expect(passed).toEqual([]);
        expect(wizard.state.index).toBeLessThanOrEqual(earliest);
      },
    ),
    { seed: 4, numRuns: 600 },
  ));
