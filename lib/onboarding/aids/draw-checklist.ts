import { isFoldedIn, noteFold } from '../../checklist/fold.js';
import { type ChecklistView, createChecklistView } from '../../checklist/view.js';
import { isWithin } from '../../dom/tree.js';
import { guard } from '../../shared/guard.js';
import { isAlike } from '../../shared/objects.js';
import type { StoredSet } from '../../shared/stored-set.js';
import { isHashAway } from '../../tour/address.js';
import { watchPresence } from '../../tour/presence.js';
import type { AidsHost } from '../aids-host.js';
import type { ChecklistEntry, TaskEntry } from '../types.js';
import { Words } from './words.js';

/** Shows just these tasks. With none, there is no list. */
export type ShowChecklist = (tasks: readonly TaskEntry[], done: ReadonlySet<string>) => void;

/** Gets the checklist ready to show. */
export async function drawChecklist(
  host: AidsHost,
  { tasks: entries, container, open = true, labels: given }: ChecklistEntry,
  choices: StoredSet,
  tick: (task: TaskEntry) => Promise<void>,
): Promise<ShowChecklist> {
  const report = (thrown: unknown): void => host.report(thrown);
  const words = new Words(host);
  const tasks = entries.map(({ id, title, body }) => ({
    id,
    title: words.pick(title),
    ...words.pickAll({ body }),
  }));
  const named = words.pickAll(given);
  const labels = { ...(await words.loadOwn())?.checklist, ...named };
  let shown: { ids: string[]; view: ChecklistView; ending: AbortController } | undefined;
  let ticked = '';

  async function goTo(address: URL, ticking: Promise<void> | undefined): Promise<void> {
    const { navigate } = host.options;
    if (isHashAway(address)) location.hash = address.hash;
    else if (navigate && address.origin === location.origin)
      await navigate(address.pathname + address.search + address.hash);
    else {
      // The load would cut off the write.
      await ticking;
      if (!host.signal.aborted) location.assign(address);
    }
  }

  async function press(task: TaskEntry): Promise<void> {
    const { id, tour, only, url, doneOn, onClick } = task;
    host.emit({ type: 'task-start', task: id });
    if (onClick) guard(onClick, report);
    // Either may have changed the user.
    if (host.signal.aborted) return;
    if (tour) await host.start(tour, { only });
    else if (url) await goTo(new URL(url, document.baseURI), doneOn ? undefined : tick(task));
  }

  function put(ids: string[]): typeof shown {
    const view = createChecklistView(
      { tasks: tasks.filter(({ id }) => ids.includes(id)), labels, ...(container && { container }) },
      {
        onPress: ({ id }) => press(entries.find((task) => task.id === id) as TaskEntry).catch(report),
        onFold: (isFolded) => noteFold(choices, isFolded),
        onDismiss() {
          choices.set('dismissed', true);
          host.emit({ type: 'checklist-dismiss' });
        },
      },
    );
    const ending = new AbortController();
    view.setFolded(isFoldedIn(choices, open));
    (container ?? document.body).append(view.element);
    watchPresence((tour) => view.setAside(!!tour && !isWithin(tour.target, [view.element])), ending.signal);
    return { ids, view, ending };
  }

  function takeAway(): void {
    shown?.ending.abort();
    shown?.view.element.remove();
    shown = undefined;
  }

  host.signal.addEventListener('abort', takeAway);
  return (offered, done) => {
    const ids = offered.map(({ id }) => id);
    const marks = ids.map((id) => done.has(id)).join();
    if (!isAlike(ids, shown?.ids)) takeAway();
    // Drawing the same again would read styles at each change of route, and have the count read out.
    if (!ids.length || (shown && marks === ticked)) return;
    ticked = marks;
    shown ??= put(ids);
    shown?.view.render(done, false);
  };
}
