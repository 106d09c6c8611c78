import type { StoredSet } from '../../shared/stored-set.js';
import type { AidsHost, RunFacts } from '../aids-host.js';
import type { ChecklistEntry, OnboardingEvent, TaskEntry } from '../types.js';
import type { ShowChecklist } from './draw-checklist.js';
import { type Part, watchFinishedRuns } from './finished-runs.js';
import { isOffered, openSet } from './shared.js';

/** Whether a run of these steps does all that a task asks. */
const covers = (part: Part, { only }: TaskEntry): boolean =>
  !part || !!only?.every((step) => part.includes(step));

/** Noted of a tour that has been played in part, since its status is `completed` after that too. */
const inPart = (tour: string): string => `in-part:${tour}`;

/** Ticks one user's tasks, also while the list is not on screen, and decides whether they are to see it. */
export class ChecklistAid {
  readonly #done: StoredSet;
  /** Whether the person has folded or dismissed it, and the notes of `inPart`. */
  readonly #notes: StoredSet;
  readonly #unread = new Set(['tasks', 'checklist']);
  /** The tours of which a part has been played on this page. The storage may not have taken the note yet. */
  readonly #playedInPart = new Set<string>();
  /** The tasks whose tour was `completed` at the last look. */
  #earned: readonly TaskEntry[] = [];
  readonly #hearRun: ReturnType<typeof watchFinishedRuns>;
  #isFetched = false;
  #show: ShowChecklist | undefined;

  constructor(
    private readonly host: AidsHost,
    private readonly entry: ChecklistEntry,
  ) {
    const open = (name: string): StoredSet =>
      openSet(host, name, () => {
        this.#unread.delete(name);
        this.update();
      });
    this.#done = open('tasks');
    this.#notes = open('checklist');
    this.#hearRun = watchFinishedRuns(host, (tour, part, skipped) =>
      this.#tickAll(
        (task) =>
          task.tour === tour && covers(part, task) && !task.only?.some((step) => skipped.includes(step)),
      ),
    );
    for (const name of host.tracked) this.track(name);
  }

  update(): void {
    const { host, entry } = this;
    if (this.#unread.size || host.signal.aborted) return;
    this.#tickEarned();
    const done = this.#done.names;
    const tasks = !this.#notes.names.has('dismissed') && host.holds(entry) ? this.#offered() : [];
    // A list that is finished on this page stays, so that the person sees it full.
    if (this.#show) this.#show(tasks, done);
    else if (!this.#isFetched && tasks.some(({ id }) => !done.has(id)))
      this.#draw().catch((thrown) => host.report(thrown));
  }

  track(name: string): void {
    this.#tickAll(({ doneOn }) => doneOn === name);
  }

  hear(event: OnboardingEvent, run: RunFacts): void {
    const { tour } = event;
    if (!tour || !this.entry.tasks.some((task) => task.tour === tour)) return;
    if ((run.asked?.only || run.skipped?.length) && !this.#playedInPart.has(tour)) {
      this.#playedInPart.add(tour);
      this.#notes.set(inPart(tour), true);
    }
    this.#hearRun({ ...event, tour }, run);
  }

  async reset(): Promise<void> {
    this.#playedInPart.clear();
    // A status may still be the one from before the reset.
    this.#earned = this.entry.tasks;
    await Promise.all([this.#done.clear(), this.#notes.clear()]);
  }

  #offered(): TaskEntry[] {
    return this.entry.tasks.filter((task) => isOffered(this.host, task));
  }

  /** A tour counts that was finished in another tab, or before its task was added. */
  #tickEarned(): void {
    const before = this.#earned;
    this.#earned = this.entry.tasks.filter(({ tour }) => tour && this.host.statusOf(tour) === 'completed');
    for (const task of this.#earned) {
      const { id, tour = '' } = task;
      const isWhole = !this.#playedInPart.has(tour) && !this.#notes.names.has(inPart(tour));
      if (isWhole && !before.includes(task) && !this.#done.names.has(id)) this.#tick(task);
    }
  }

  #tickAll(isDone: (task: TaskEntry) => boolean): void {
    for (const task of this.entry.tasks.filter(isDone)) this.#tick(task);
  }

  /** What the user is not offered is ticked too, in case they come to be, but it is no news. */
  async #tick(task: TaskEntry): Promise<void> {
    const { host, entry } = this;
    const offered = host.holds({ audience: entry.audience ?? {} }) ? this.#offered() : [];
    if (!(await this.#done.add(task.id)) || !offered.includes(task)) return;
    const isLast = offered.every(({ id }) => this.#done.names.has(id));
    host.emit({ type: 'task-done', task: task.id });
    if (isLast) host.emit({ type: 'checklist-complete' });
  }

  async #draw(): Promise<void> {
    this.#isFetched = true;
    const { drawChecklist } = await import('./draw-checklist.js');
    this.#show = await drawChecklist(this.host, this.entry, this.#notes, (task) => this.#tick(task));
    this.update();
  }
}
