import buttonStyles from '../../styles/buttons.css';
import checklistStyles from '../../styles/checklist.css';
import tokens from '../../styles/tokens.css';
import { attachStyledShadow, html, setAttributes, setStyles } from '../dom/elements.js';
import { ancestors } from '../dom/tree.js';
import { quote, usageError } from '../shared/errors.js';
import type { ProgressStorage } from '../shared/store.js';
import { createTicks } from '../shared/stored-set.js';
import type { Tour } from '../tour/types.js';
import { coreOf } from '../wizard/core.js';
import { planRoute, toRecords } from '../wizard/route.js';
import type { StepName } from '../wizard/types.js';

/** One thing to do. */
export interface Task {
  /** Its name in storage. */
  id: string;
  /** Shown as text. */
  title: string;
  /** A second line. */
  body?: string;
  /** The steps of the tour that it plays. Finishing them ticks it. @default none: you tick it with `markDone` */
  only?: readonly StepName[];
  /** Called when it is pressed. */
  onClick?: () => unknown;
}

/** What `createChecklist` takes. */
export interface ChecklistOptions<Data = Record<string, unknown>> {
  /** Names it in storage. @default none: progress lasts as long as the page */
  id?: string;
  /** The tasks, in order. */
  tasks: readonly Task[];
  /** The tour that a task's `only` plays from. */
  tour?: Tour<Data>;
  /** Where it goes. @default floating in a corner of the page */
  container?: Element;
  /** `false` shows only its heading until the person opens it. @default true */
  open?: boolean;
  /** @default localStorage */
  storage?: ProgressStorage;
  /** Its words. @default 'Get started', '{done} of {total}', 'done' */
  labels?: { title?: string; progress?: string; done?: string };
  /** Called when the stored progress is in, and after each change. */
  onChange?: (done: ReadonlySet<string>) => void;
}

/** A checklist on the page. */
export interface Checklist {
  /** The `<footlight-checklist>` element. */
  readonly element: HTMLElement;
  /** The ids of the tasks that are done. */
  readonly done: ReadonlySet<string>;
  /** Ticks a task, or unticks it. @default done */
  markDone(id: string, done?: boolean): Promise<void>;
  /** Unticks them all. */
  reset(): Promise<void>;
  /** Takes it off the page. */
  destroy(): void;
}

/** Shows a list of tasks that each start a part of a tour, and are ticked off when it is finished. */
export function createChecklist<Data>(options: ChecklistOptions<Data>): Checklist {
  const { id, tasks, tour, container, open = true, storage, labels = {}, onChange } = options;
  const { title = 'Get started', progress = '{done} of {total}', done = 'done' } = labels;
  toRecords(tasks);
  /** A subset, written so that ids and indexes of the same steps are equal. */
  const keyOf = (entries: { index: number }[] = []): string => entries.map(({ index }) => index).join();

  const rows = tasks.map((task) => {
    const { only } = task;
    if (!task.id) throw usageError(`task ${quote(task.title)} needs an "id".`);
    if (only && !tour) throw usageError(`task ${quote(task.id)} has "only", which needs a "tour".`);
    const mark = html('span', { part: 'mark', role: 'img', 'aria-label': done });
    const words = html(
      'span',
      {},
      html('span', { part: 'task-title' }, task.title),
      html('span', { part: 'task-body' }, task.body),
    );
    const button = html('button', { type: 'button' }, mark, words);
    button.addEventListener('click', () => {
      if (only) tour?.start({ only });
      task.onClick?.();
    });
    return {
      task,
      mark,
      button,
      subset: tour && only && keyOf(planRoute(coreOf(tour).records, undefined, only).only),
    };
  });

  const count = html('span', { part: 'progress', role: 'status' });
  const fill = html('span', { part: 'fill' });
  const summary = html(
    'summary',
    {},
    html('span', { part: 'title' }, title),
    count,
    html('span', { part: 'track' }, fill),
  );
  const list = html('ul', {}, ...rows.map(({ button }) => html('li', {}, button)));
  const panel = html(
    'details',
    { part: 'checklist', open: open && '', hidden: '', class: !container && 'floating' },
    summary,
    list,
  );
  const element = html('footlight-checklist', { role: 'region', 'aria-label': title });
  attachStyledShadow(element, tokens, buttonStyles, checklistStyles).append(panel);
  (container ?? document.body).append(element);

  const ticks = createTicks(id && `footlight-checklist:${id}`, storage, () => {
    const ticked = rows.filter(({ task }) => ticks.names.has(task.id));
    for (const row of rows) {
      setAttributes(row.button, { part: ticked.includes(row) ? 'task done' : 'task' });
      setAttributes(row.mark, { 'aria-hidden': !ticked.includes(row) && 'true' });
    }
    count.textContent = progress.replace('{done}', `${ticked.length}`).replace('{total}', `${rows.length}`);
    setStyles(fill, { width: `${(100 * ticked.length) / rows.length}%` });
    panel.hidden = false;
    onChange?.(ticks.names);
  });

  // The subset comes from the tour and not from the press, so one that ends on another page ticks too.
  const playing = (): typeof rows =>
    rows.filter(({ subset }) => tour && subset === keyOf(coreOf(tour).model.only));
  /** A run whose steps were all missing completes too, and has taught nothing. */
  let isSeen = tour?.state.status === 'active';
  const cleanups = [
    tour?.on('start', ({ resumed, position }) => (isSeen = resumed && position > 0)),
    tour?.on('show', ({ element: target }) => {
      isSeen = true;
      // A floating list could lie over what a step points at, unless it is that.
      panel.classList.toggle('aside', !ancestors(target).includes(element));
    }),
    tour?.on('complete', () => {
      if (isSeen) for (const { task } of playing()) ticks.set(task.id, true);
    }),
    tour?.subscribe(({ status }) => status !== 'active' && panel.classList.remove('aside')),
  ];

  return {
    element,
    done: ticks.names,
    async markDone(name, isDone = true) {
      if (!tasks.some((task) => task.id === name)) throw usageError(`unknown task ${quote(name)}.`);
      await ticks.set(name, isDone);
    },
    reset: ticks.clear,
    destroy() {
      for (const cleanup of cleanups) cleanup?.();
      element.remove();
    },
  };
}
