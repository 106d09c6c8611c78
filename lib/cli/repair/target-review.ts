import type { Page } from 'playwright-core';
import { DEFAULT_WAIT } from '../../tour/steps.js';
import type { TourStep } from '../../tour/types.js';
import type { Link, LinkedWindow, Look, Problem, Sighting } from '../agent/protocol.js';
import { call } from '../call.js';
import { describeCandidate, type Repair, type StepResult } from '../results.js';
import type { RunMemories, Setting } from './memories.js';
import type { RememberedTour } from './remembered-tour.js';
import type { Memory } from './targets-file.js';
import { keyOf, type Use } from './uses.js';

export interface ReviewOrders {
  setting: Setting;
  remembers: boolean;
  /** `rewrite` repairs. `refuse` does not, but like it never acts on what is not the remembered element. */
  fixing: 'rewrite' | 'refuse' | undefined;
  takesPictures: boolean;
}

const nameOf = ({ selectors }: Use): string => selectors.join(' or ');

const isLost = ({ state }: Sighting): boolean => state === 'missing' || state === 'hidden';

/** What a sighting adds to a problem. The record knows better than a guess from the selector's words. */
const findingsOf = ({ candidates, doubt }: Sighting): Partial<Problem> =>
  candidates ? { suggestion: doubt ? undefined : candidates[0]?.selectors[0], candidates, doubt } : {};

/** Looks at each target of one run when its time comes: to remember it, to say what has become of it, or to repair it. */
export class TargetReview {
  /** What each target that was found is like. */
  readonly seen: RunMemories = new Map();
  readonly pictures = new Map<Repair, Buffer>();
  readonly #memories: RunMemories | undefined;
  #result!: StepResult;
  #step: TourStep = {};
  /** The step's targets that have been looked at, by key. */
  readonly #sightings = new Map<string, Sighting>();
  #warnings: string[] = [];
  /** The page's address when an action was left out. */
  #offCourseAt: string | undefined;

  constructor(
    private readonly page: Page,
    private readonly tour: RememberedTour,
    private readonly orders: ReviewOrders,
  ) {
    this.#memories = tour.memories.nearest(orders.setting);
  }

  get json(): string {
    return this.tour.json;
  }

  async open(): Promise<void> {
    const beforePrepare: Link['__footlightPrepare'] = async (at) => {
      const use = this.#use('prepare', at) as Use;
      const refusal = this.#refusalOf(use, await this.#look(use, 0));
      return refusal
        ? { refusal: refusal.message }
        : { selectors: (this.#use('prepare', at) as Use).selectors };
    };
    await this.page.exposeFunction('__footlightPrepare', beforePrepare);
  }

  beginStep(result: StepResult, step: TourStep): void {
    this.#result = result;
    this.#step = step;
    this.#sightings.clear();
    if (step.url && this.page.url() !== this.#offCourseAt) this.#offCourseAt = undefined;
  }

  noteLeftOut(): void {
    this.#offCourseAt = this.page.url();
  }

  /** The step has been shown, and its targets waited for. `showAgain` is for when one of them is repaired. */
  async afterShowing(showAgain: () => Promise<void>): Promise<void> {
    const result = this.#result;
    if (result.problems.some(({ kind }) => kind === 'action')) this.noteLeftOut();
    const before = this.json;
    const uses = this.tour.usesOf(result.index);
    for (const use of uses) if (use.option === 'target' || use.option === 'also') await this.#look(use, 0);
    if (this.json !== before) await showAgain();
    for (const use of uses) {
      const sighting = this.#sightings.get(keyOf(use));
      const start = use.option === 'prepare' ? `prepare ${use.at} ` : `${nameOf(use)} is `;
      const problem = result.problems.find(({ message }) => message.startsWith(start));
      if (problem && sighting) Object.assign(problem, findingsOf(sighting));
    }
    this.#tellWarnings();
  }

  /** Returns why the action must not be performed, if it must not. */
  async beforeAction(at: number): Promise<Problem | undefined> {
    await this.#lookAtAdvanceOn(at);
    const own = this.#use('actions', at);
    const use = own ?? this.#use('target');
    const sighting = own ? await this.#look(own, this.#wait) : use && this.#sightings.get(keyOf(use));
    this.#tellWarnings();
    // Waiting does nothing to an element, so it needs only that the one it names is there.
    const isHarmless = this.#step.actions?.[at]?.do === 'wait' && (!own || sighting?.state === 'different');
    const refusal = use && sighting && !isHarmless ? this.#refusalOf(use, sighting) : undefined;
    if (refusal) this.noteLeftOut();
    return refusal;
  }

  async afterActions(count: number): Promise<void> {
    await this.#lookAtAdvanceOn(count);
    this.#tellWarnings();
  }

  get #wait(): number {
    return this.#step.wait ?? DEFAULT_WAIT;
  }

  #use(option: Use['option'], at = 0): Use | undefined {
    return this.tour.usesOf(this.#result.index).find((use) => use.option === option && use.at === at);
  }

  /** Showing a step replaces its warnings, so these are held until that is done. */
  #tellWarnings(): void {
    this.#result.warnings.push(...new Set(this.#warnings));
    this.#warnings = [];
  }

  #refusalOf(use: Use, sighting: Sighting): Problem | undefined {
    const reason = isLost(sighting)
      ? 'is not on the page, or is hidden'
      : sighting.state === 'different' &&
        this.orders.fixing &&
        `now finds ${sighting.summary}, which may be something else`;
    return reason
      ? { kind: 'action', message: `${nameOf(use)} ${reason}`, ...findingsOf(sighting) }
      : undefined;
  }

  /** This target may come only with the step's actions, or never in a check. It is expected only where it was once seen. */
  async #lookAtAdvanceOn(actionsDone: number): Promise<void> {
    const use = this.#use('advanceOn');
    if (!use || this.#sightings.has(keyOf(use))) return;
    const memory = this.#memories?.get(keyOf(use));
    const dueAfter = Math.min(memory?.afterActions ?? 0, this.#step.actions?.length ?? 0);
    if (memory ? actionsDone < dueAfter : !this.orders.remembers) return;
    const sighting = await this.#look(use, memory ? this.#wait : 0, actionsDone);
    if (!isLost(sighting)) return;
    if (!memory) return void this.#sightings.delete(keyOf(use));
    const kind = sighting.state as Problem['kind'];
    this.#result.problems.push({
      kind,
      message: `advanceOn: ${nameOf(use)} is ${kind}`,
      ...findingsOf(sighting),
    });
  }

  async #ask(use: Use, wait: number): Promise<Sighting> {
    const { page, orders } = this;
    const request: Look = {
      selectors: use.selectors,
      remembered: this.#memories?.get(keyOf(use)),
      wait,
      remembers: orders.remembers,
      fixes: orders.fixing === 'rewrite',
      isOffCourse: !!this.#offCourseAt,
    };
    const ask = (): Promise<Sighting> =>
      page.evaluate((look) => (window as LinkedWindow).__footlightAgent.look(look), request);
    return (await call(page, ask)) as Sighting;
  }

  /** A use as it is written, after putting back what an earlier repair took out, if that still works here. */
  async #withOldSelectors(use: Use): Promise<Use> {
    const selectors = this.orders.fixing === 'rewrite' && this.tour.droppedFrom(use);
    if (!selectors || (await this.#ask({ ...use, selectors }, 0)).state !== 'found') return use;
    this.tour.restore(use);
    return this.#use(use.option, use.at) as Use;
  }

  async #look(given: Use, wait: number, afterActions = 0): Promise<Sighting> {
    const { orders } = this;
    const use = await this.#withOldSelectors(given);
    let sighting = await this.#ask(use, wait);
    const { foundBy = [] } = sighting;
    let now: Memory | undefined = sighting.now && {
      foundBy,
      ...(afterActions && { afterActions }),
      ...sighting.now,
    };
    const repair = now && orders.fixing === 'rewrite' && (await this.#repair(use, sighting));
    if (now && repair) {
      now.foundBy = repair.to.filter((one) => sighting.candidates?.[0]?.selectors.includes(one));
      this.tour.memories.update(orders.setting, use, now);
      sighting = { state: 'found' };
    }
    // Only `--remember` alone says that a change was meant.
    if (sighting.state === 'different' && orders.fixing) now = this.#memories?.get(keyOf(use));
    if (sighting.state === 'found') this.tour.noteWorking(use);
    if (sighting.state === 'different') {
      const message = `${nameOf(use)} now finds ${sighting.summary}, which is not what was remembered`;
      const [best] = sighting.doubt ? [] : (sighting.candidates ?? []);
      this.#warnings.push(best ? `${message}; that has become ${describeCandidate(best)}` : message);
    }
    if (now) this.seen.set(keyOf(use), now);
    this.#sightings.set(keyOf(use), sighting);
    return sighting;
  }

  async #repair(
    use: Use,
    { candidates: [best] = [], doubt, foundBy = [], state }: Sighting,
  ): Promise<Repair | undefined> {
    if (!best || doubt) return;
    const repair = this.tour.rewrite(use, best, {
      foundBy: this.#memories?.get(keyOf(use))?.foundBy,
      misleading: state === 'different' ? foundBy : [],
    });
    if (!repair) return;
    this.#result.repairs = [...(this.#result.repairs ?? []), repair];
    if (this.orders.takesPictures) this.pictures.set(repair, await this.#photograph(best.selectors));
    return repair;
  }

  async #photograph(selectors: string[]): Promise<Buffer> {
    const ring = (around: string[]): Promise<void> =>
      this.page.evaluate((given) => (window as LinkedWindow).__footlightAgent.ring(given), around);
    const picture = await call(this.page, async () => {
      await ring(selectors);
      return this.page.screenshot({ caret: 'initial' }).finally(() => ring([]));
    });
    return picture as Buffer;
  }
}
