import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nest } from '../../lib/wizard/index.js';
import { started, wizardOf } from './support.js';

const HOOKS = ['validate', 'next', 'back', 'onLeave', 'onEnter', 'onLeft', 'onEntered'];

/** An optional step whose hooks all write down why they ran. */
const noting = (log) => ({
  optional: true,
  ...Object.fromEntries(HOOKS.map((hook) => [hook, ({ reason }) => void log.push([hook, reason])])),
});

test('every hook hears the reason of its change, and the state keeps the payload of the last one', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.constantFrom('next', 'back', 'skip', 'goTo', 'start'), fc.nat(3), fc.string())),
      async (moves) => {
        const log = [];
        const steps = [0, 1, 2, 3].map(() => noting(log));
        const { wizard, heard } = await started(steps, { validateOnBack: true });
        for (const [move, to, payload] of moves) {
          if (wizard.state.isLast && (move === 'next' || move === 'skip')) continue;
          const before = wizard.state.payload;
          log.length = 0;
          const given = { next: [payload], goTo: [to, payload] }[move] ?? [];
          const hasMoved = await wizard[move](...given);
          expect(wizard.state.payload).toBe(hasMoved ? given.at(-1) : before);
          if (!hasMoved) continue;
          expect(new Set(log.map(([, reason]) => reason))).toEqual(new Set([heard('change').at(-1).reason]));
        }
      },
    ),
    { seed: 4, numRuns: 100 },
  ));

test.for(['next', 'skip'])('completing by %s has that reason', async (move) => {
  const log = [];
  const onComplete = ({ reason }) => log.push(['onComplete', reason]);
  const { wizard } = await started([noting(log)], { onComplete });
  await wizard[move]();
  expect(log.slice(-3)).toEqual(['onLeave', 'onComplete', 'onLeft'].map((hook) => [hook, move]));
});

test('a return to a lock is `disabled`, a reset has no reason, and it forgets the payload', async () => {
  const log = [];
  const { wizard } = await started(['a', noting(log), 'c']);
  await wizard.next();
  wizard.enable('a', { next: false });
  await expect.poll(() => log.at(-1)).toEqual(['onLeft', 'disabled']);
  wizard.enable('a', { next: true });
  await wizard.next('brought');
  await wizard.reset();
  expect([log.at(-1), wizard.state.payload]).toEqual([['onLeft', undefined], undefined]);
});

test('a step that let only Back through is checked again before the end', async () => {
  const validate = ({ reason }) => (reason === 'back' ? undefined : 'Empty');
  const { wizard } = await started(['a', { id: 'b', validate }, 'c'], { validateOnBack: true });
  await wizard.next();
  await wizard.back();
  await wizard.goTo('c');
  await wizard.next();
  await expect.poll(() => wizard.state).toMatchObject({ status: 'active', id: 'b', error: 'Empty' });
});

test('a payload passes through the end of a nested wizard', async () => {
  const inner = wizardOf(['only']).wizard;
  const { wizard } = await started(['a', 'b'], { plugins: [nest('a', inner)] });
  await expect.poll(() => inner.state.status).toBe('active');
  await wizard.next('brought');
  await expect.poll(() => wizard.state).toMatchObject({ id: 'b', payload: 'brought' });
});
