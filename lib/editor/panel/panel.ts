import { html, setAttributes, setChildren, setStyles, setText } from '../../dom/elements.js';
import { matchesOf } from '../../format/selectors/compile.js';
import type { Rect } from '../../overlay/types.js';
import { steadinessOf } from '../../selectors/selectors-for.js';
import { toList } from '../../target/find/list.js';
import { isVisible } from '../../target/find/visible.js';
import type { Draft } from '../draft.js';
import type { Shield } from '../shield.js';
import type { StepStatus } from '../step-status.js';
import type { Work } from '../workspace.js';
import { type ButtonLook, createButton, enable } from './controls.js';
import { placePanel } from './place.js';
import { type SetOption, StepForm } from './step-form.js';
import { type Row, StepList, type StepListActions } from './step-list.js';
import { ADD_KEY, BRITTLE_ADVICE, describeRecording, describeSelectors } from './words.js';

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

export interface PanelActions extends StepListActions, Record<Commands, () => void> {
  setOption: SetOption;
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

/** The panel's markup. It shows the state that it is given, and reports what the author does. */
export class Panel {
  readonly element = html('section', { class: 'panel', 'aria-label': 'Tour editor', tabindex: '-1' });
  readonly form: StepForm;
  readonly #list: StepList;
  readonly #buttons: Record<Commands | 'up' | 'down' | 'record' | 'stop' | 'playAll', HTMLElement>;
  readonly #state = html('span', { class: 'state', role: 'status' });
  readonly #selector = html('code');
  readonly #verdict = html('span', { class: 'verdict' });
  readonly #advice = html('p', { class: 'advice' });
  readonly #notice = html('div', { class: 'notice', role: 'alert' });
  readonly #empty = html(
    'p',
    { class: 'empty' },
    `There are no steps yet. Add one, here or with ${ADD_KEY}, and then click what it should point at.`,
  );
  readonly #header: HTMLElement;
  readonly #picking: HTMLElement;
  readonly #recording: HTMLElement;
  readonly #recorded = html('p', { role: 'status' });
  readonly #details: HTMLElement;
  readonly #main: HTMLElement;
  readonly #footer: HTMLElement;
  #shownNotice: Notice | undefined;
  #chosen = 0;

  constructor(
    private readonly shield: Shield,
    name: string,
    actions: PanelActions,
  ) {
    const button = (words: string, press: () => void, look?: ButtonLook): HTMLElement =>
      createButton(shield, words, press, look);
    const icon = (words: string, press: () => void, shape: NonNullable<ButtonLook['icon']>): HTMLElement =>
      button(words, press, { icon: shape, isBare: true });
    this.#buttons = {
      add: button('Add step', actions.add, { icon: 'add' }),
      pickAgain: button('Pick again', actions.pickAgain, { icon: 'aim' }),
      pickNothing: button('No target', actions.pickNothing),
      cancel: button('Cancel', actions.cancel),
      visit: button('Go there', actions.visit),
      record: button('Record', () => actions.record?.(), { icon: 'record' }),
      stop: button('Stop recording', () => actions.record?.(), { icon: 'stop', isPrimary: true }),
      playAll: button('Play', () => actions.playAll?.(), { icon: 'play' }),
      play: button('Play from here', actions.play),
      save: button('Save', actions.save, { isPrimary: true }),
      up: icon('Move up', () => actions.move(this.#chosen, this.#chosen - 1), 'up'),
      down: icon('Move down', () => actions.move(this.#chosen, this.#chosen + 1), 'down'),
      remove: icon('Delete step', actions.remove, 'bin'),
      undo: icon('Undo', actions.undo, 'undo'),
      redo: icon('Redo', actions.redo, 'redo'),
      changeSide: icon('Other side', actions.changeSide, 'sides'),
      fold: icon('Fold', actions.fold, 'fold'),
    };
    const {
      add,
      up,
      down,
      remove,
      pickAgain,
      visit,
      play,
      save,
      undo,
      redo,
      changeSide,
      fold,
      pickNothing,
      cancel,
    } = this.#buttons;
    const { record, stop, playAll } = this.#buttons;
    const files = [
      actions.open && button('Open', actions.open),
      actions.startNew && button('New', actions.startNew),
    ];
    setAttributes(add, { 'aria-keyshortcuts': ADD_KEY, title: `${ADD_KEY}, from anywhere in the app` });
    this.#list = new StepList(shield, actions);
    this.form = new StepForm(shield, actions.setOption);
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
    this.#header = html('div', { class: 'header' }, heading, undo, redo, changeSide, fold);
    this.#details = html('div', { class: 'details' }, target, this.form.element);
    const tools = html('div', { class: 'tools' }, add, actions.record && record, up, down, remove);
    this.#main = html('div', { class: 'main' }, this.#empty, this.#list.element, tools, this.#details);
    this.#footer = html('div', { class: 'footer' }, actions.playAll && playAll, play, save);
    this.#recording = html(
      'div',
      { class: 'prompt recording' },
      html('h2', {}, 'Recording'),
      this.#recorded,
      html('div', { class: 'tools' }, icon('Other side', actions.changeSide, 'sides'), stop),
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
      html('div', { class: 'tools' }, icon('Other side', actions.changeSide, 'sides'), pickNothing, cancel),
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
    // An element that was off the page has lost its scroll position.
    if (!wasListShown) this.#list.reveal(chosen);
    for (const button of [remove, play, this.#buttons.playAll, pickAgain]) enable(button, count > 0);
    enable(up, chosen > 0);
    enable(down, chosen < count - 1);
    enable(undo, work.past.length > 0);
    enable(redo, work.future.length > 0);
    if (count) this.form.render(draft, chosen, locale, isForced);
    this.#renderTarget(state);
    this.#renderNotice(state.notice);
  }

  /** Returns whether it has moved. */
  place(side: Work['side'], target: Rect | undefined, label: Rect | undefined): boolean {
    const { element } = this;
    const before = element.style.cssText;
    const {
      offsetLeft: x = 0,
      offsetTop: y = 0,
      width = innerWidth,
      height = innerHeight,
    } = visualViewport ?? {};
    const hiddenHeight = this.#main.scrollHeight - this.#main.clientHeight;
    const size = { width: element.offsetWidth, height: element.offsetHeight + hiddenHeight };
    const isLow = !this.#header.isConnected;
    const place = placePanel({ screen: { x, y, width, height }, size, side, isLow, target, label });
    // Only a panel that is cut short is held to its height. Any other grows with what is in it.
    const room = place.height < size.height ? place.height : y + height - place.y;
    setStyles(element, { left: place.x, top: place.y, 'max-height': room });
    return before !== element.style.cssText;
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
