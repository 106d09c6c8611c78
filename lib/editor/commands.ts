// The changes that the panel's buttons make to the steps.
import { deleteStep, insertStep, moveStep } from '../format/write/edits.js';
import { selectorsFor } from '../selectors/selectors-for.js';
import { findTarget } from '../target/find/find.js';
import { isOnPageOf } from '../tour/address.js';
import { isOnRoute } from '../tour/route-pattern.js';
import { type FileStep, readDraft } from './draft.js';
import { idOfNewStep, pageOfNewStep, type StepPage } from './new-step.js';
import { onlyOpens, type Prepare } from './opening/way-in.js';
import { UNREACHABLE } from './panel/words.js';
import { setOption } from './step-edits.js';
import type { Workspace } from './workspace.js';

/** One selector is written by itself, and several as a list of fallbacks. */
function targetFor(element: Element | undefined): string | string[] | undefined {
  const selectors = element ? selectorsFor(element) : [];
  if (element && !selectors.length) throw new Error(UNREACHABLE);
  return selectors.length > 1 ? selectors : selectors[0];
}

export class Commands {
  /** `base` is the address that a relative `url` is read against. */
  constructor(
    private readonly workspace: Workspace,
    private readonly base: string,
  ) {}

  /** It goes after the chosen step. With no element, its label is centred. */
  add(element: Element | undefined, prepare?: Prepare): void {
    const { work, draft } = this.workspace;
    const { steps } = draft.file;
    const at = Math.min(work.chosen + 1, steps.length);
    const target = targetFor(element);
    const step = { id: idOfNewStep(target, steps), ...this.#pageAfter(steps[at - 1]), target, prepare };
    this.workspace.change(insertStep(work.text, at, step), at);
  }

  /** A `prepare` that does more than open things is the author's own, and stays. */
  retarget(element: Element | undefined, prepare?: Prepare): void {
    const { work, draft } = this.workspace;
    const { steps } = draft.file;
    const step = { ...draft.options.defaults, ...draft.options.steps[work.chosen] };
    const changes: [name: string, value: unknown][] = [['target', targetFor(element)]];
    if (!isOnPageOf(step, this.base)) {
      const { url, route } = this.#pageAfter(steps[work.chosen - 1]);
      changes.push(['url', url], ['route', route]);
    }
    // What the old one opens is shut now, so the new target cannot be in it.
    const isStale = !!step.target && !findTarget(step.target);
    if (onlyOpens(steps[work.chosen]?.prepare) && (prepare || isStale)) changes.push(['prepare', prepare]);
    let { text } = work;
    for (const [name, value] of changes) text = setOption(text, readDraft(text), work.chosen, [name], value);
    this.workspace.change(text);
  }

  /** A step that follows one which waits for a record's page is on that same record. */
  #pageAfter(before: FileStep | undefined): StepPage {
    return pageOfNewStep(this.base, !!before?.route && !before.url && isOnRoute(before.route));
  }

  setPrepare(prepare: Prepare): void {
    const { work, draft } = this.workspace;
    this.workspace.change(setOption(work.text, draft, work.chosen, ['prepare'], prepare));
  }

  move(from: number, to: number): void {
    this.workspace.change(moveStep(this.workspace.work.text, from, to), to);
  }

  remove(): void {
    const { text, chosen } = this.workspace.work;
    this.workspace.change(deleteStep(text, chosen));
  }
}
