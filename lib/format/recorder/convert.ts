// What each type of recorded step adds to the imported steps.

import { chordFault } from '../../actions/chord.js';
import { holdsSecret } from '../../shared/address-secrets.js';
import { PLACEHOLDER } from '../../shared/secrets.js';
import { quoted } from '../fault.js';
import type { CardNumbers } from './card-numbers.js';
import { type Action, asTarget, type ImportedStep, type ImportedSteps } from './imported-steps.js';
import { chordOf, isEditing, isModifier, keyName } from './keys.js';
import type { RecordedStep } from './recording.js';
import { isSecretField } from './secrets.js';
import { isByText, isSelect, isToggle, nameIn, soundsLikeToggle } from './targets.js';
import { PLAIN_TITLES } from './titles.js';

export interface Context {
  imported: ImportedSteps;
  /** The step's usable selectors. */
  selectors: string[];
  /** The keys that are down. */
  held: Set<string>;
  secrets: Set<string>;
  cards: CardNumbers;
  warn: (message: string) => void;
}

type Converter = (step: RecordedStep, context: Context) => void;

const LONG_PRESS_MS = 500;

const begin = ({ timeout }: RecordedStep, { imported, selectors }: Context, title: string): ImportedStep =>
  imported.add(nameIn(selectors) ?? title, selectors, timeout);

const pointer =
  (verb: 'click' | 'doubleClick' | 'hover'): Converter =>
  (step, context) => {
    const { duration = 0 } = step;
    const { held, selectors, warn } = context;
    if (duration > LONG_PRESS_MS) warn(`a press of ${Math.round(duration)} ms is played as a plain click.`);
    const modifiers = [...held].filter(isModifier);
    if (modifiers.length) warn(`played without ${modifiers.join('+')} held.`);
    const added = begin(step, context, PLAIN_TITLES[verb]);
    added.actions.push({ do: verb });
    added.isSecret = isSecretField(selectors);
  };

/** What a field's next value makes needless. Typing and choosing begin with a click of their own. */
const isOverwritten = (action: Action | undefined): boolean =>
  action?.do === 'press' ? isEditing(action.key) : /^(click|type|select)$/.test(action?.do ?? '');

/** The step that a field's new value belongs to: the one that clicked it, if any. */
function fieldFor(step: RecordedStep, context: Context, title: string): ImportedStep {
  const { imported, selectors } = context;
  const field = imported.openOn(selectors);
  // Text after an Enter is a new entry, and gets a step of its own.
  if (!field || field.actions.some((action) => action.do === 'press' && !isEditing(action.key))) {
    return begin(step, context, title);
  }
  // The Recorder finds a field by the text in it, which may be gone when the tour plays.
  field.selectors = field.selectors.filter((selector) => !isByText(selector));
  field.title = nameIn(field.selectors) ?? nameIn(selectors) ?? title;
  return field;
}

/** The step that clicked a file field stays to point at it, but does not open a picker that nobody would answer. */
export function keepPickerShut(field: ImportedStep | undefined): void {
  if (field?.actions.at(-1)?.do !== 'click') return;
  field.actions.pop();
  field.title = nameIn(field.selectors) ?? PLAIN_TITLES.upload;
}

const change: Converter = (step, context) => {
  const { imported, selectors, secrets, cards, warn } = context;
  const { value = '' } = step;
  const wasClicked = imported.openOn(selectors)?.actions.at(-1)?.do === 'click';
  // A checkbox reports its value, "on" by default, after the click that has already set it.
  if (isToggle(selectors)) {
    if (!wasClicked) begin(step, context, PLAIN_TITLES.click).actions.push({ do: 'click' });
    return;
  }
  if (wasClicked && value === 'on' && !isSelect(selectors) && soundsLikeToggle(selectors)) {
    return warn('the value "on" was left out: the field seems to be a checkbox, which the click sets.');
  }
  const field = fieldFor(step, context, isSelect(selectors) ? PLAIN_TITLES.select : PLAIN_TITLES.type);
  const wasHidden = field.actions.some((action) => action.do === 'type' && action.text === PLACEHOLDER);
  while (isOverwritten(field.actions.at(-1))) field.actions.pop();
  const isCard = cards.isTypedBy(step);
  field.isSecret ||= isCard || secrets.has(value) || holdsSecret(value);
  if (isSelect(selectors)) field.actions.push({ do: 'select', value });
  else if (!field.isSecret || !value) field.actions.push({ do: 'type', text: value });
  else {
    field.actions.push({ do: 'type', text: PLACEHOLDER });
    const kind = isCard ? 'a card number' : 'a password or other secret';
    if (!wasHidden) warn(`the text looks like ${kind}; "${PLACEHOLDER}" is typed instead.`);
  }
};

const keyDown: Converter = (step, { imported, held, cards, warn }) => {
  const key = keyName(step.key as string);
  held.add(key);
  if (isModifier(key)) return;
  if (imported.open?.isSecret && [...key].length === 1) return warn('left out: it may be part of a secret.');
  if (cards.isTypedBy(step)) return warn('left out: it is part of a card number.');
  const chord = chordOf(held, key);
  const fault = chordFault(chord, quoted);
  if (fault) return warn(`left out: ${fault}.`);
  (imported.open ?? imported.add(`Press ${chord}`, [])).actions.push({ do: 'press', key: chord });
};

const keyUp: Converter = (step, { held, warn }) => {
  const key = keyName(step.key as string);
  // The Recorder leaves stray releases of the keys that typed a field's text.
  if (!held.delete(key) && !isEditing(key) && !isModifier(key)) {
    warn(`left out: ${quoted(key)} is released and was never pressed.`);
  }
};

const scroll: Converter = (step, context) => {
  const action = { do: 'scroll', x: step.x ?? 0, y: step.y ?? 0 } as const;
  const { imported, selectors } = context;
  const same = imported.openOn(selectors);
  if (same?.actions.at(-1)?.do === 'scroll') same.actions.splice(-1, 1, action);
  else begin(step, context, 'Scroll').actions.push(action);
};

const waitForElement: Converter = (step, context) => {
  const { count = 1, attributes, properties, timeout } = step;
  const { imported, selectors, warn } = context;
  if (count > 1 || attributes || properties) {
    warn('waits only for the element to appear, not for its count, attributes or properties.');
  }
  const { open } = imported;
  if (!open) return void begin(step, context, 'Look here');
  open.actions.push({ do: 'wait', target: asTarget(selectors) });
  if (timeout) open.wait = Math.max(open.wait ?? 0, timeout);
};

export const CONVERTERS = new Map<string, Converter>([
  ['click', pointer('click')],
  ['doubleClick', pointer('doubleClick')],
  ['hover', pointer('hover')],
  ['change', change],
  ['keyDown', keyDown],
  ['keyUp', keyUp],
  ['scroll', scroll],
  ['waitForElement', waitForElement],
  // Its address is read with those of all other steps.
  ['navigate', () => {}],
  // Every recording begins with one, and a tour fits any window.
  ['setViewport', () => {}],
]);
