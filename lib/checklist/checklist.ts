import { isWithin } from '../dom/tree.js';
import { quote, usageError } from '../shared/errors.js';
import { createStoredSet } from '../shared/stored-set.js';
import { checkStart, type StepInfo, subsetOf } from '../wizard/operations.js';
import { toRecords } from '../wizard/route.js';
import type { Checklist, ChecklistOptions } from './types.js';
import { createChecklistView } from './view.js';

/** A subset, written so that ids and indexes of the same steps are equal. */
const keyOf = (steps: readonly StepInfo[] = []): string => steps.map(({ index }) => index).join();

/** Shows a list of tasks that each start a part of a tour, and are ticked off when it is finished. */
export function createChecklist<Data>(options: ChecklistOptions<Data>): Checklist {
  const { id, tasks, tour, container, storage, onChange } = options;
  toRecords(tasks);
  const subsets = tasks.map(({ id, title, only }) => {
    if (!id) throw usageError(`task ${quote(title)} needs an "id".`);
    if (only && !tour) throw usageError(`task ${quote(id)} has "only", which needs a "tour".`);
    return { id, subset: tour && only && keyOf(checkStart(tour, { only })) };
  });

  const view = createChecklistView(options, (task) => {
    if (task.only) tour?.start({ only: task.only });
    task.onClick?.();
  });
  const { element } = view;
  (container ?? document.body).append(element);
  const done = createStoredSet(id && `footlight-checklist:${id}`, storage, () => {
    view.render(done.names);
    onChange?.(done.names);
  });

  /** A run whose steps were all missing completes too, and has taught nothing. */
  let isSeen = tour?.state.status === 'active';
  const cleanups = [
    tour?.on('start', ({ resumed, position }) => (isSeen = resumed && position > 0)),
    tour?.on('show', ({ element: target }) => {
      isSeen = true;
      view.setAside(!isWithin(target, [element]));
    }),
    tour?.on('complete', () => {
      // The subset comes from the tour and not from the press, so one that ends on another page ticks too.
      const played = keyOf(subsetOf(tour));
      for (const task of subsets) if (isSeen && task.subset === played) done.set(task.id, true);
    }),
    tour?.subscribe(({ status }) => status !== 'active' && view.setAside(false)),
  ];

  return {
    element,
    done: done.names,
    async markDone(name, isDone = true) {
      if (!tasks.some((task) => task.id === name)) throw usageError(`unknown task ${quote(name)}.`);
      await done.set(name, isDone);
    },
    reset: done.clear,
    destroy() {
      for (const cleanup of cleanups) cleanup?.();
      element.remove();
    },
  };
}
