import { end, enter } from './commit.js';
import { coreOf } from './core.js';
import { type Entry, toEntries } from './route.js';
import { playOrder } from './snapshot.js';
import type { WizardStep } from './types.js';

/** Gives a wizard new steps. Those that keep their name keep their marks; if the current one goes, its neighbour shows. */
export function replaceSteps<Data>(wizard: object, steps: readonly WizardStep<Data>[]): void {
  const core = coreOf<Data>(wizard);
  const { model, active } = core;
  const oldOrder = playOrder(model);
  const entries = toEntries(steps);
  for (const [name, { step, index }] of entries) {
    const known = core.entries.get(name);
    if (known) entries.set(name, Object.assign(known, { step, index }));
  }
  const exists = ({ name }: Entry<Data>): boolean => entries.has(name);
  core.entries = entries;
  model.all = [...entries.values()];
  model.history = model.history.filter(exists);
  model.only = model.only?.filter(exists);

  // A pending move may be on its way to a step that is gone.
  if (!oldOrder.every(exists)) core.turns.abort();
  if (!active || exists(active)) {
    core.refresh();
    return;
  }
  const at = oldOrder.indexOf(active);
  const nearest = [...oldOrder.slice(at), ...oldOrder.slice(0, at).reverse()];
  const to = nearest.find((entry) => exists(entry) && entry.applies) ?? playOrder(model)[0];
  model.history = model.history.filter((entry) => entry !== to);
  if (to) enter(core, active, to, 'removed');
  else end(core, 'stop');
}
