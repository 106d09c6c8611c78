import { html, setAttributes, setChildren, setText } from '../../dom/elements.js';
import { originOf } from '../../dom/events.js';
import { matchesOf } from '../../format/selectors/compile.js';
import { steadinessOf } from '../../selectors/selectors-for.js';
import { toList } from '../../target/find/list.js';
import { isVisible } from '../../target/find/visible.js';
import type { Draft } from '../draft.js';
import type { Shield } from '../shield.js';
import type { StepStatus } from '../step-status.js';
import type { Work } from '../workspace.js';
import { createButton, enable } from './controls.js';
import { Placement, shownRectOf } from './placement.js';
import { catchSecondClicks } from './second-click.js';
import { type FormActions, StepForm } from './step-form.js';
import { type Row, StepList, type StepListActions } from './step-list.js';
import { ADD_KEY, BRITTLE_ADVICE, describeRecording, describeSelectors, PANEL_KEY } from './words.js';

type Commands =
  | 'add'
  | 'pickAgain'
  | 'pickNothing'
  | 'cancel'
  | 'remove'
  | 'play'
  | 'undo'
  | 'redo'
  | 'save'
  | 'visit'
  | 'fold'
  | 'changeSide';

export interface PanelActions extends StepListActions, FormActions, Record<Commands, () => void> {
  /** "Record", and "Stop recording" while `isRecording`. Each of these four has a button only if it is given. */
  record?: (() => void) | undefined;
  /** "Play", from the first step. */
  playAll?: (() => void) | undefined;
  /** "Open". */
  open?: (() => void) | undefined;
  /** "New". */
  startNew?: (() => void) | undefined;
}

export interface Notice {
  text: string;
  isFault?: boolean;
  lastsUntilChange?: boolean;
  /** The index of the step that it is about. It goes when another is chosen. */
  step?: number;
  /** What the author can do about it, by the words of a button. */
  offers?: Record<string, () => void>;
}

export interface PanelState {
  work: Readonly<Work>;
  draft: Draft;
  locale: string | undefined;
  statuses: StepStatus[];
  isPicking: boolean;
  isRecording?: boolean;
  notice: Notice | undefined;
}

const KEYS = ['↑ parent · ↓ child · ← → beside · Tab next', 'Enter picks · N no target · Esc cancels'];

function rowsOf({ draft, statuses }: PanelState): Row[] {
  return draft.options.steps.map(({ title, body, url, route }, at) => {
    const { isElsewhere, isMissing, isShut } = statuses[at] ?? {};
    const note = isElsewhere ? { text: url ?? route ?? 'Elsewhere', isWarning: false } : undefined;
    return {
      name: title || body || 'Untitled',
      note:
        note ?? (isMissing ? { text: isShut ? 'Opened first' : 'Missing', isWarning: !isShut } : undefined),
    };
  });
}

/** `moveBy` moves the chosen step. */
function createButtons(shield: Shield, actions: PanelActions, moveBy: (by: number) => void) {
  const button = createButton.bind(undefined, shield);
  return {
    add: button('Add step', actions.add, { icon: 'add' }),
    record: button('Record', () => actions.record?.(), { icon: 'record' }),
    stop: button('Stop recording', () => actions.record?.(), { icon: 'stop', isPrimary: true }),
    pickAgain: button('Pick again', actions.pickAgain, { icon: 'aim' }),
    pickNothing: button('No target', actions.pickNothing),
    cancel: button('Cancel', actions.cancel),
    visit: button('Go there', actions.visit),
    playAll: button('Play', () => actions.playAll?.(), { icon: 'play' }),
    play: button('Play from here', actions.play),
    save: button('Save', actions.save, { isPrimary: true }),
    open: button('Open', () => actions.open?.()),
    startNew: button('New', () => actions.startNew?.()),
    up: button('Move up', () => moveBy(-1), { icon: 'up', isBare: true }),
    down: button('Move down', () => moveBy(1), { icon: 'down', isBare: true }),
    remove: button('Delete step', actions.remove, { icon: 'bin', isBare: true }),
    undo: button('Undo', actions.undo, { icon: 'undo', isBare: true }),
    redo: button('Redo', actions.redo, { icon: 'redo', isBare: true }),
    fold: button('Fold', actions.fold, { icon: 'fold', isBare: true }),
  };
}

/** The panel's markup. It shows the state that it is given, and reports what the author does. */
export class Panel {
  readonly element = html('section', { class: 'panel', 'aria-label': 'Tour editor', tabindex: '-1' });
  readonly form: StepForm;
  readonly #list: StepList;
  readonly #buttons: ReturnType<typeof createButtons>;
  readonly #state = html('span', { class: 'state', role: 'status' });
  readonly #selector = html('code');
  readonly #verdict = html('span', { class: 'verdict' });
  readonly #advice = html('p', { class: 'advice' });
  readonly #notice = html('div', { class: 'notice', role: 'alert' });
  readonly #empty = html(
    'p',
    { class: 'empty' },
    'There are no steps yet. Add one and click what it points at, or record a task.',
  );
  readonly #header: HTMLElement;
  readonly #picking: HTMLElement;
  readonly #recording: HTMLElement;
  readonly #recorded = html('p', { role: 'status' });
  readonly #details: HTMLElement;
  readonly #main: HTMLElement;
  readonly #footer: HTMLElement;
  #shownNotice: Notice | undefined;
  readonly #placement: Placement;
  #chosen = 0;
  /** How far the form was scrolled when a prompt took its place. */
  #scrolled = 0;

  constructor(
    private readonly shield: Shield,
    name: string,
    actions: PanelActions,
  ) {
    this.#buttons = createButtons(shield, actions, (by) => actions.move(this.#chosen, this.#chosen + by));
    const { add, record, up, down, remove, pickAgain, visit, playAll, play, save } = this.#buttons;
    const { undo, redo, fold, pickNothing, cancel, stop, open, startNew } = this.#buttons;
    const otherSide = (): HTMLElement =>
      createButton(shield, 'Other side', actions.changeSide, { icon: 'sides', isBare: true });
    const files = [actions.open && open, actions.startNew && startNew];
    setAttributes(add, { 'aria-keyshortcuts': ADD_KEY, title: `${ADD_KEY}, from anywhere in the app` });
    this.#list = new StepList(shield, actions);
    this.form = new StepForm(shield, actions);
    const heading = html(
      'div',
      { class: 'heading' },
      html('h2', {}, name),
      html('div', { class: 'files' }, this.#state, ...files),
    );
    const target = html(
      'div',
      { class: 'target' },
      html('div', {}, this.#selector, this.#verdict),
      visit,
      pickAgain,
      this.#advice,
    );
    this.#header = html('div', { class: 'header' }, heading, undo, redo, otherSide(), fold);
    this.#details = html('div', { class: 'details' }, target, this.form.element);
    const keys = html(
      'p',
      { class: 'keys' },
      html('kbd', {}, ADD_KEY),
      ' adds a step · ',
      html('kbd', {}, PANEL_KEY),
      ' goes to the app and back',
    );
    const tools = html('div', { class: 'tools' }, add, actions.record && record, up, down, remove);
    this.#main = html('div', { class: 'main' }, tools, this.#empty, this.#list.element, this.#details);
    this.#placement = new Placement(this.element, this.#main, shield);
    const reveal = (): void => this.#placement.revealFocus();
    shield.on(this.element, { focusin: reveal, input: reveal });
    // A move of focus within the panel never gets to the window, where the shield is.
    this.element.addEventListener('focusin', reveal);
    shield.on(this.form.element, {
      click: (event) => {
        const opened = originOf(event).closest('[aria-expanded="true"]')?.parentElement;
        if (opened) this.#placement.reveal(opened);
      },
    });
    catchSecondClicks(this.element, shield);
    this.#footer = html('div', { class: 'footer' }, actions.playAll && playAll, play, save, keys);
    this.#recording = html(
      'div',
      { class: 'prompt recording' },
      html('h2', {}, 'Recording'),
      html('p', {}, 'What you do in the app becomes steps.'),
      this.#recorded,
      html('div', { class: 'tools' }, otherSide(), stop),
    );
    const prompt = html(
      'div',
      {},
      html('h2', {}, 'Click the target'),
      ...KEYS.map((line) => html('p', {}, line)),
    );
    this.#picking = html(
      'div',
      { class: 'prompt picking' },
      prompt,
      html('div', { class: 'tools' }, otherSide(), pickNothing, cancel),
    );
  }

  /** With `isForced`, fields are rewritten even while they have focus. */
  render(state: PanelState, isForced: boolean): void {
    const { work, draft, isPicking, isRecording, locale } = state;
    const { chosen, isFolded } = work;
    const count = draft.file.steps.length;
    const { up, down, remove, play, undo, redo, fold, pickAgain } = this.#buttons;
    this.#chosen = chosen;
    const editing = [this.#header, ...(isFolded ? [] : [this.#main, this.#notice, this.#footer])];
    const wasListShown = this.#main.isConnected;
    if (wasListShown) this.#scrolled = this.#main.scrollTop;
    const hadFocus = this.element.matches(':focus-within');
    const wasRecording = this.#recording.isConnected;
    setChildren(
      this.element,
      isPicking ? [this.#picking] : isRecording ? [this.#recording, this.#notice] : editing,
    );
    // One button stands for the other, so the same key starts and stops.
    if (hadFocus && wasRecording !== !!isRecording)
      this.#buttons[isRecording ? 'stop' : 'record'].focus({ preventScroll: true });
    setText(this.#recorded, describeRecording(rowsOf(state)[chosen]?.name, count));
    setText(this.#state, work.text === work.saved ? 'No changes' : 'Changed');
    setAttributes(this.#state, { 'data-changed': work.text !== work.saved && '' });
    setAttributes(fold, { 'aria-expanded': `${!isFolded}` });
    this.#empty.hidden = count > 0;
    this.#details.hidden = !count;
    this.#list.render(rowsOf(state), chosen);
    for (const button of [remove, play, this.#buttons.playAll, pickAgain]) enable(button, count > 0);
    enable(up, chosen > 0);
    enable(down, chosen < count - 1);
    enable(undo, work.past.length > 0);
    enable(redo, work.future.length > 0);
    const element = state.statuses[chosen]?.element;
    if (count) this.form.render({ text: work.text, draft, chosen, locale, element }, isForced);
    this.#renderTarget(state);
    this.#renderNotice(state.notice);
    if (wasListShown) return;
    // An element that was off the page has lost its scroll position.
    this.#list.reveal(chosen);
    this.#main.scrollTop = this.#scrolled;
  }

  /** Keeps clear of the target and its label. Returns whether it has moved. */
  place(side: Work['side'], target: Element | undefined, label: Element | undefined): boolean {
    const isLow = !this.#header.isConnected;
    return this.#placement.update({ side, isLow, target: shownRectOf(target), label: shownRectOf(label) });
  }

  #renderTarget({ draft, work, statuses }: PanelState): void {
    const step = { ...draft.file.defaults, ...draft.file.steps[work.chosen] };
    const selectors = toList(step.target) as readonly string[];
    const { isElsewhere, isShut, element } = statuses[work.chosen] ?? {};
    const inUse = (element && selectors.find((one) => [...matchesOf(one)].includes(element))) ?? selectors[0];
    const matches = element && inUse ? [...matchesOf(inUse)].filter(isVisible).length : 0;
    const verdict = isElsewhere
      ? 'On another page'
      : element
        ? describeSelectors(selectors, matches)
        : isShut
          ? 'The tour opens it first'
          : 'Not on this page now';
    setText(this.#selector, inUse ?? 'No target');
    setAttributes(this.#selector, { title: selectors.join('\n') });
    setText(this.#verdict, inUse || isElsewhere ? verdict : 'The label is centred');
    setAttributes(this.#verdict, { 'data-steadiness': !!element && steadinessOf(selectors) });
    setText(this.#advice, inUse && steadinessOf(selectors) === 'brittle' ? BRITTLE_ADVICE : '');
    this.#buttons.visit.hidden = !(isElsewhere && step.url);
  }

  #renderNotice(notice: Notice | undefined): void {
    if (notice === this.#shownNotice) return;
    this.#shownNotice = notice;
    const offers = Object.entries(notice?.offers ?? {}).map(([words, press]) =>
      createButton(this.shield, words, press),
    );
    setAttributes(this.#notice, { 'data-fault': !!notice?.isFault && '' });
    this.#notice.replaceChildren(...(notice ? [html('p', {}, notice.text), ...offers] : []));
  }
}
