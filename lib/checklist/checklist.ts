import { isWithin } from '../dom/tree.js';
import { quote, usageError } from '../shared/errors.js';
import { createStoredSet } from '../shared/stored-set.js';
import { watchPresence } from '../tour/presence.js';
import { checkStart } from '../wizard/operations.js';
import { toRecords } from '../wizard/route.js';
import { watchFinishedTasks } from './finished-tasks.js';
import { isFoldedIn, noteFold } from './fold.js';
import type { Checklist, ChecklistOptions } from './types.js';
import { createChecklistView } from './view.js';

function checkTasks<Data>({ tasks, tour }: ChecklistOptions<Data>): void {
  toRecords(tasks);
  for (const { id, title, only } of tasks) {
    if (!id) throw usageError(`task ${quote(title)} needs an "id".`);
    if (only && !tour) throw usageError(`task ${quote(id)} has "only", which needs a "tour".`);
    if (only && tour) checkStart(tour, { only });
  }
}

/** Shows a list of tasks that each start a part of a tour, and are ticked off when it is finished. */
export function createChecklist<Data>(options: ChecklistOptions<Data>): Checklist {
  const { id, tasks, tour, container, open = true, onChange } = options;
  checkTasks(options);

  const view = createChecklistView(options, {
    onPress(task) {
      if (task.only) tour?.start({ only: task.only });
      task.onClick?.();
    },
    onFold: (isFolded) => noteFold(choices, isFolded),
    onDismiss: () => choices.set('dismissed', true),
  });
  const { element } = view;
  (container ?? document.body).append(element);

  /** It shows only when both records are in, so that it never flashes up unfolded. */
  const awaited = new Set(['done', 'choices']);
  function render(record: string): void {
    // From then on it is the person who folds it, and another tab's choice waits for the next load.
    if (awaited.delete(record) && record === 'choices') view.setFolded(isFoldedIn(choices, open));
    if (!awaited.size) view.render(done.names, choices.names.has('dismissed'));
  }
  const choices = createStoredSet(id && `footlight-checklist-view:${id}`, options, () => render('choices'));
  const done = createStoredSet(id && `footlight-checklist:${id}`, options, () => {
    render('done');
    onChange?.(done.names);
  });

  const ending = new AbortController();
  watchPresence(
    (presence) => view.setAside(!!presence && !isWithin(presence.target, [element])),
    ending.signal,
  );
  const stopTicking = tour && watchFinishedTasks(tour, tasks, (task) => done.set(task.id, true));

  return {
    element,
    done: done.names,
    async markDone(name, isDone = true) {
      if (!tasks.some((task) => task.id === name)) throw usageError(`unknown task ${quote(name)}.`);
      await done.set(name, isDone);
    },
    dismiss: (isDismissed = true) => choices.set('dismissed', isDismissed),
    reset: async () => void (await Promise.all([done.clear(), choices.set('dismissed', false)])),
    destroy() {
      ending.abort();
      stopTicking?.();
      element.remove();
    },
  };
}
