// The changes that the panel's buttons make to the steps.
import { deleteStep, insertStep, moveStep } from '../format/write/edits.js';
import { selectorsFor } from '../selectors/selectors-for.js';
import { isOnPageOf } from '../tour/address.js';
import { readDraft } from './draft.js';
import { setOption } from './step-edits.js';
import { addressOfPage } from './step-status.js';
import type { Workspace } from './workspace.js';

/** One selector is written by itself, and several as a list of fallbacks. */
function targetFor(element: Element | undefined): string | string[] | undefined {
  const selectors = element ? selectorsFor(element) : [];
  if (element && !selectors.length)
    throw new Error('No selector can reach that element. Pick one around it.');
  return selectors.length > 1 ? selectors : selectors[0];
}

export class Commands {
  /** `base` is the address that a relative `url` is read against. */
  constructor(
    private readonly workspace: Workspace,
    private readonly base: string,
  ) {}

  /** It goes after the chosen step. With no element, its label is centred. */
  add(element: Element | undefined): void {
    const { work, draft } = this.workspace;
    const at = Math.min(work.chosen + 1, draft.file.steps.length);
    const step = { url: addressOfPage(this.base), target: targetFor(element) };
    this.workspace.change(insertStep(work.text, at, step), at);
  }

  retarget(element: Element | undefined): void {
    const { work, draft } = this.workspace;
    const step = { ...draft.options.defaults, ...draft.options.steps[work.chosen] };
    let text = setOption(work.text, draft, work.chosen, ['target'], targetFor(element));
    if (!isOnPageOf(step, this.base)) {
      text = setOption(text, readDraft(text), work.chosen, ['route'], undefined);
      text = setOption(text, readDraft(text), work.chosen, ['url'], addressOfPage(this.base));
    }
    this.workspace.change(text);
  }

  setOption(path: readonly string[], value: unknown, isTyped: boolean): void {
    const { work, draft } = this.workspace;
    const field = isTyped ? `${work.chosen} ${path}` : undefined;
    this.workspace.change(setOption(work.text, draft, work.chosen, path, value), work.chosen, field);
  }

  move(from: number, to: number): void {
    this.workspace.change(moveStep(this.workspace.work.text, from, to), to);
  }

  remove(): void {
    const { text, chosen } = this.workspace.work;
    this.workspace.change(deleteStep(text, chosen));
  }
}
