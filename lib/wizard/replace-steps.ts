import { end } from './commit.js';
import type { MoveCode } from './core.js';
import { coreOf } from './core-of.js';
import { type StepRecord, toRecords } from './route.js';
import { playOrder } from './snapshot.js';
import type { WizardStep } from './types.js';

/** Gives a wizard new steps. Those that keep their name keep their marks; if the current one goes, its neighbour shows. */
export function replaceSteps<Data>(wizard: object, steps: readonly WizardStep<Data>[]): void {
  const core = coreOf<Data>(wizard);
  const { model, active } = core;
  const { current } = model;
  const oldOrder = playOrder(model);
  const records = toRecords(steps);
  for (const [name, { step, index }] of records) {
    const known = core.records.get(name);
    if (known) records.set(name, Object.assign(known, { step, index }));
  }
  const exists = ({ name }: StepRecord<Data>): boolean => records.has(name);
  core.records = records;
  model.all = [...records.values()];
  model.history = model.history.filter(exists);
  model.only = model.only?.filter(exists);

  // A pending move may be on its way to a step that is gone.
  if (!oldOrder.every(exists)) core.gate.abort();
  if (!current || exists(current)) {
    core.refresh();
    return;
  }
  const at = oldOrder.indexOf(current);
  const nearest = [...oldOrder.slice(at), ...oldOrder.slice(0, at).reverse()];
  const to = nearest.find((record) => exists(record) && record.applies) ?? playOrder(model)[0];
  model.history = model.history.filter((record) => record !== to);
  if (!active) {
    model.current = to;
    core.refresh();
  } else if (to) {
    // A wizard that runs has loaded its moves.
    (core.owner.loadMoves() as MoveCode).Move.enter(core, active, to, { reason: 'removed' });
  } else end(core, 'stop');
}

/** For when no step is left: the wizard stops and is idle again, with its data kept for the steps to come. */
export function removeSteps(wizard: object): void {
  const core = coreOf(wizard);
  core.wizard.stop();
  Object.assign(core.model, { status: 'idle', current: undefined, only: undefined, payload: undefined });
  replaceSteps(wizard, [{ when: () => false }]);
}
