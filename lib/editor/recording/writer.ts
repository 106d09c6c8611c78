// Writes recorded steps into the tour, each as one change that Undo takes back.

import { readSource } from '../../format/read/source.js';
import type { Action } from '../../format/recorder/imported-steps.js';
import type { TourFile } from '../../format/types.js';
import { insertStep, setValue } from '../../format/write/edits.js';
import { PLACEHOLDER } from '../../shared/secrets.js';
import { idOfNewStep } from '../new-step.js';
import type { Workspace } from '../workspace.js';
import type { Pages } from './pages.js';
import type { Secrets } from './secrets.js';
import type { Place, Sighting } from './sighting.js';
import type { Content } from './steps.js';

/** Until the run of fields ends, these may turn out to be part of a card's number. */
const DIGITS = /\p{Nd}{3}/u;

const MAY_NAVIGATE = /^(click|doubleClick|press|select)$/;

/** A field for numbers takes no letters. */
const placeholderFor = (field: Element): string => (field.matches('[type=number]') ? '0' : PLACEHOLDER);

/** Changes a step in any version of the tour that has it. */
function withValue(text: string, id: string, path: (string | number)[], value: unknown): string {
  const at = (readSource(text).value as TourFile).steps.findIndex((step) => step.id === id);
  return at < 0 ? text : setValue(text, ['steps', at, ...path], value);
}

export class Writer {
  /** What each step of this page has typed, and what the tour says that it has. */
  readonly #typed = new Map<string, { text: string; written: string; placeholder: string }>();
  #beforeLast: string | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly pages: Pages,
    private readonly secrets: Secrets,
  ) {}

  /** The step that was last recorded, unless it has been undone or the author has gone on from it. */
  get last(): { id: string; actions: Action[] } | undefined {
    const { work, draft } = this.workspace;
    const { id, actions = [] } = draft.file.steps[work.chosen] ?? {};
    return id && id === work.recording?.step ? { id, actions } : undefined;
  }

  get place(): Place {
    const { pages, workspace } = this;
    const typed = workspace.draft.options.steps.flatMap(({ actions = [] }) =>
      actions.flatMap((action) => (action.do === 'type' ? action.text : [])),
    );
    const { mark } = pages;
    const hasMoved = mark !== workspace.work.recording?.page;
    const isFollowed = !!this.last && (pages.isFollowed || !hasMoved);
    const page = pages.pageOfStep(isFollowed, typed);
    const isSafe = !this.secrets.isIn(page.url ?? page.route ?? '');
    return { page: isSafe ? page : {}, mark, isLedTo: isFollowed && hasMoved };
  }

  /** It goes after the chosen step. Returns its id. */
  add({ target, place, caption }: Sighting, content: Content): string {
    const { workspace } = this;
    if (place.isLedTo) this.#markNavigation();
    const { work, draft } = workspace;
    const at = Math.min(work.chosen + 1, draft.file.steps.length);
    this.#beforeLast = this.last?.id;
    const id = idOfNewStep(caption ? `text/${caption}` : target, draft.file.steps);
    workspace.change(insertStep(work.text, at, { id, ...place.page, target, ...content }), at);
    workspace.set({ recording: { step: id, page: place.mark } });
    this.pages.noteStep();
    this.#typed.delete(id);
    return id;
  }

  /** Changes the last step, as part of the change that made it. */
  amend(content: Content): void {
    const { text, chosen } = this.workspace.work;
    const change = (changed: string, [name, value]: [string, unknown]): string =>
      setValue(changed, ['steps', chosen, name], value);
    this.workspace.amend(Object.entries(content).reduce(change, text));
  }

  /** Takes back the last step. The recording goes on from the one before it. */
  drop(): void {
    const { workspace } = this;
    const { recording } = workspace.work;
    workspace.undo();
    workspace.set({ recording: { ...recording, step: this.#beforeLast } });
  }

  /** Takes note of what the last step has typed, and gives what may be written for now. */
  textToWrite(id: string, field: Element, text: string): string {
    const placeholder = placeholderFor(field);
    this.secrets.noteTyped(id, field, text);
    const written = text && (this.secrets.isTypedBy(id) || DIGITS.test(text)) ? placeholder : text;
    this.#typed.set(id, { text, written, placeholder });
    return written;
  }

  /** A run of fields has ended. Texts that were held back are written, and any that has proved secret is taken out. */
  settle(): void {
    for (const [id, typed] of this.#typed) {
      const wanted = typed.text && this.secrets.isTypedBy(id) ? typed.placeholder : typed.text;
      if (wanted === typed.written) continue;
      typed.written = wanted;
      this.workspace.rewrite((text) => withValue(text, id, ['actions', 0, 'text'], wanted));
    }
  }

  /** The recording has ended, and the texts are the author's to change. */
  forget(): void {
    this.#typed.clear();
  }

  #markNavigation(): void {
    const actions = this.last?.actions ?? [];
    const last = actions.at(-1);
    if (last && MAY_NAVIGATE.test(last.do))
      this.amend({ actions: [...actions.slice(0, -1), { ...last, navigates: true }] });
  }
}
