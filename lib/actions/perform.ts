import { ancestors, styleOf } from '../dom/tree.js';
import { isVisible } from '../target/find/visible.js';
import type { Region, Target } from '../target/types.js';
import type { Action } from '../tour/action-types.js';
import { isCharacter, isShortcut, parseChord } from './chord.js';
import { fireChange } from './events.js';
import {
  append,
  choose,
  clear,
  fieldIn,
  holdsDraft,
  isSelect,
  noteTyped,
  optionOf,
  setValue,
  takesText,
  takesWholeValues,
} from './fields.js';
import { type FocusState, focusOnPage, giveFocus } from './focus.js';
import { press } from './keyboard.js';
import { untilNextPage } from './next-page.js';
import { aimAt, click, hover, innermost, type Point } from './pointer.js';
import { type Patience, whenReady } from './ready.js';
import { charactersOf } from './text.js';

/** Where the pointer and the keyboard were left. It lasts from one action to the next. */
export interface InputState extends FocusState {
  over?: Element | undefined;
  /** The target of the step that last used a button or a key. */
  target?: Target | undefined;
}

/** Has the last word on an action, and refuses by throwing. `aim` is what it is about to use, if it names anything. */
export type ActionGuard = (action: Action, aim: Target | undefined, context: ActionContext) => Promise<void>;

/** How an action is played: by a demo at a person's pace, or by `check` at once. */
export interface ActionContext extends Patience {
  /** The step's own target. */
  target: Target | undefined;
  /** The part of it that the step lights, where an action on it takes place. */
  region?: Region | undefined;
  input: InputState;
  /** A pause that is only there to be watched. */
  linger(milliseconds: number): Promise<void>;
  /** Takes the cursor to a point. */
  glide(point: Point): Promise<void>;
  showClick(): void;
  /** Called once, at the point from which the action must not be repeated: it may be about to load a page. */
  commit(): Promise<void>;
  guard?: ActionGuard | undefined;
  /** Nobody is watching, so an action must fail rather than change text that may be the person's. */
  keepsDrafts?: boolean;
}

type Performer<Name> = (action: Action & { do: Name }, context: ActionContext) => Promise<void>;

/** A person's keystrokes are uneven. The pattern is fixed, so that two recordings are alike. */
const KEYSTROKES = [70, 45, 95, 55, 80, 50, 110];

/** Where in a field the cursor rests, so as not to hide what is typed. */
const CLEAR_OF_TEXT: [number, number] = [0.8, 0.7];

const SCROLL_TIME = 400;

function targetOf(action: Action, context: ActionContext): Target {
  const target = action.target ?? context.target;
  if (!target) throw new Error('neither it nor its step has a target');
  return target;
}

const regionOf = (action: Action, context: ActionContext): Region | undefined =>
  action.target ? undefined : context.region;

/** Takes the pointer to the action's target, once that is ready. */
async function approach(action: Action, context: ActionContext): Promise<Element> {
  const target = targetOf(action, context);
  const region = regionOf(action, context);
  const point = aimAt(
    await whenReady(target, context, true, region),
    region,
    action.do === 'type' ? CLEAR_OF_TEXT : undefined,
  );
  if (point) await context.glide(point);
  await context.guard?.(action, target, context);
  // The page may have drawn the target again while the cursor was on its way.
  const element = await whenReady(target, context, true, region);
  const inRegion = region && aimAt(element, region);
  const over = innermost(element, inRegion);
  hover(over, context.input.over, inRegion);
  context.input.over = over;
  return element;
}

const clicking =
  (times: number): Performer<string> =>
  async (action, context) => {
    const element = await approach(action, context);
    await context.commit();
    context.showClick();
    const region = regionOf(action, context);
    const inRegion = region && aimAt(element, region);
    click(innermost(element, inRegion), context.input, times, inRegion);
  };

async function pick(list: HTMLElement, wanted: string, context: ActionContext): Promise<void> {
  const option = optionOf(list as HTMLSelectElement, wanted);
  await context.commit();
  context.showClick();
  giveFocus(list, context.input);
  choose(list as HTMLSelectElement, option);
}

function refuseDraft(field: HTMLElement, { keepsDrafts }: ActionContext, wanted?: string): void {
  if (keepsDrafts && holdsDraft(field, wanted))
    throw new Error('the field holds text that the tour did not type, which is left as it is');
}

const type: Performer<'type'> = async (action, context) => {
  const element = await approach(action, context);
  // A recording cannot tell a list from a text field.
  const list = !fieldIn(element, takesText) && fieldIn(element, isSelect);
  if (list) return pick(list, action.text, context);
  const locate = (root: Element): HTMLElement => {
    const found = fieldIn(root, takesText);
    if (!found) throw new Error(`<${root.localName}> is no text field, and holds none`);
    if (found.matches('[readonly],:disabled')) throw new Error('the field is read-only');
    return found;
  };
  let field = locate(element);
  refuseDraft(field, context, action.text);
  context.showClick();
  click(field, context.input);
  if (takesWholeValues(field)) {
    setValue(field, action.text);
    const { value, type: kind } = field as HTMLInputElement;
    if (action.text && !value) throw new Error(`a ${kind} field does not take "${action.text}"`);
  } else {
    clear(field);
    let count = 0;
    for (const segment of charactersOf(action.text)) {
      await context.linger(KEYSTROKES[count++ % KEYSTROKES.length] ?? 0);
      if (!isVisible(field)) field = locate(await whenReady(targetOf(action, context), context));
      // A pause may have taken focus away.
      giveFocus(field, context.input);
      // A line break is text here: Enter could send what is half typed.
      if (segment === '\n') append(field, segment);
      else press(field, { key: segment }, context.input, () => append(field, segment));
      // A row of boxes for a code passes focus along.
      const focused = focusOnPage(context.input);
      if (focused && takesText(focused)) field = focused as HTMLElement;
    }
  }
  noteTyped(field);
  // Typing replaces the value, so until here doing it again does no harm.
  await context.commit();
  if (!field.isContentEditable) fireChange(field);
};

const isFocusable = (element: Element): boolean =>
  (element as HTMLElement).tabIndex >= 0 || takesText(element);

/** A step's first key goes to its target. A later one goes where the actions before it have left focus. */
async function receiverOf(action: Action, context: ActionContext): Promise<Element> {
  const { input } = context;
  const named = action.target ?? (input.target === context.target ? undefined : context.target);
  await context.guard?.(action, named, context);
  const element = named && (await whenReady(named, context));
  const focused = focusOnPage(input) ?? (input.focused?.isConnected ? input.focused : document.body);
  return !element || ancestors(focused).includes(element)
    ? focused
    : (fieldIn(element, isFocusable) ?? element);
}

const pressKey: Performer<'press'> = async (action, context) => {
  const chord = parseChord(action.key);
  const receiver = await receiverOf(action, context);
  // Enter would send a draft, and the others would change it.
  const edits =
    takesText(receiver) &&
    (/^(Enter|Backspace|Delete)$/.test(chord.key) || (isCharacter(chord.key) && !isShortcut(chord)));
  if (edits) refuseDraft(receiver as HTMLElement, context);
  await context.commit();
  giveFocus(receiver, context.input);
  press(receiver, chord, context.input);
  if (edits) noteTyped(receiver as HTMLElement);
};

const select: Performer<'select'> = async (action, context) => {
  const element = await approach(action, context);
  const list = fieldIn(element, isSelect);
  if (!list)
    throw new Error(`<${element.localName}> is no <select>, and holds none; click a custom list's option`);
  await pick(list, action.value, context);
};

const scroll: Performer<'scroll'> = async (action, context) => {
  const { x: left, y: top } = action;
  const target = action.target ?? context.target;
  // Getting it ready has scrolled it into view.
  const element = target ? await whenReady(target, context) : undefined;
  const scrolls =
    element &&
    /auto|scroll|hidden/.test(styleOf(element).overflow) &&
    (element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth);
  const scroller = scrolls ? element : ((element?.ownerDocument ?? document).scrollingElement as Element);
  const [fromLeft, fromTop] = [scroller.scrollLeft, scroller.scrollTop];
  const frames = left === undefined && top === undefined ? 0 : SCROLL_TIME / 20;
  for (let frame = 1; frame <= frames; frame++) {
    await context.linger(SCROLL_TIME / frames);
    const eased = 1 - (1 - frame / frames) ** 3;
    const toward = (from: number, to = from): number => from + (to - from) * eased;
    scroller.scrollTo({ left: toward(fromLeft, left), top: toward(fromTop, top), behavior: 'instant' });
  }
  await context.commit();
};

const PERFORMERS: { [Name in Action['do']]: Performer<Name> } = {
  click: clicking(1),
  doubleClick: clicking(2),
  async hover(action, context) {
    await approach(action, context);
    await context.commit();
  },
  type,
  press: pressKey,
  select,
  scroll,
  async wait(action, context) {
    if (action.ms !== undefined) await context.linger(action.ms);
    if (action.target || action.ms === undefined) await whenReady(targetOf(action, context), context, false);
    await context.commit();
  },
};

/** Each kind of action, and the text field that it cannot do without. */
export const ACTIONS: Record<Action['do'], string | undefined> = {
  click: undefined,
  doubleClick: undefined,
  hover: undefined,
  type: 'text',
  press: 'key',
  select: 'value',
  scroll: undefined,
  wait: undefined,
};

/** Does one action on the page. What it throws says why it could not. */
export async function perform(action: Action, context: ActionContext): Promise<void> {
  const act = (): Promise<void> => (PERFORMERS[action.do] as Performer<string>)(action, context);
  await (action.navigates ? untilNextPage(act, context) : act());
  const { input } = context;
  // The next label takes focus, and the next `press` must still find the field.
  input.focused = focusOnPage(input) ?? input.focused;
  if (!/wait|hover|scroll/.test(action.do)) input.target = context.target;
}
