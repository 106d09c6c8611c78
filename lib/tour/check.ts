import { isElement } from '../dom/tree.js';
import {
  ARROWS,
  BUTTON_NAMES,
  HIT_TESTS,
  HOLE_SHAPES,
  IF_MISSING,
  OVERLAY_CLICKS,
  SIDES,
  TEXT_FITS,
} from '../shared/choices.js';
import { quote, quoteAll, usageError } from '../shared/errors.js';
import { toList } from '../target/find/list.js';
import { isValidSelector } from '../target/find/selector.js';
import type { Target } from '../target/types.js';
import { toAddress } from './address.js';
import type { AdvanceOn } from './types.js';

/** What an option allows: a test, and the same in words. */
type Rule = [accepts: (value: unknown) => boolean, allowed: string];

const oneOf = (...choices: unknown[]): Rule => [
  (value) => choices.includes(value),
  `one of ${quoteAll(choices)}`,
];

const ofType = (type: string): Rule => [(value) => typeof value === type, `a ${type}`];

const either = ([first, firstAllows]: Rule, [second, secondAllows]: Rule): Rule => [
  (value) => first(value) || second(value),
  `${firstAllows}, or ${secondAllows}`,
];

const OBJECT: Rule = [(value) => typeof value === 'object', 'an object'];
const FUNCTION = ofType('function');
const STRING = ofType('string');
const BOOLEAN = ofType('boolean');
const AMOUNT: Rule = [(value) => typeof value === 'number' && value >= 0, 'a number, 0 or more'];

const TARGET: Rule = [
  (target) =>
    toList(target as Target).every((single) =>
      typeof single === 'string'
        ? isValidSelector(single)
        : !single || typeof single === 'function' || isElement(single) || 'current' in Object(single),
    ),
  'a valid selector, an element, a ref, a function, or a list of those',
];

const [isButtonName, buttonNames] = oneOf(...BUTTON_NAMES);

const BUTTONS: Rule = [
  (buttons) =>
    Array.isArray(buttons) &&
    buttons.every((button) => isButtonName(button) || (button?.text && typeof button.onClick === 'function')),
  `a list in which each is ${buttonNames}, or { text, onClick }`,
];

const RULES: Record<string, Rule> = {
  target: TARGET,
  also: TARGET,
  title: STRING,
  body: STRING,
  className: STRING,
  content: FUNCTION,
  paint: FUNCTION,
  onTap: FUNCTION,
  hole: OBJECT,
  'hole.shape': either(oneOf(...HOLE_SHAPES), FUNCTION),
  'hole.padding': ofType('number'),
  'hole.radius': AMOUNT,
  overlay: either(OBJECT, BOOLEAN),
  'overlay.color': [(color) => globalThis.CSS?.supports?.('color', color as string) ?? true, 'a CSS colour'],
  pulse: either(OBJECT, BOOLEAN),
  label: OBJECT,
  'label.placement': oneOf('auto', ...SIDES),
  'label.arrow': oneOf(...ARROWS, false),
  'label.fit': oneOf(...TEXT_FITS),
  buttons: BUTTONS,
  hitTest: oneOf(...HIT_TESTS),
  popups: BOOLEAN,
  overlayClick: oneOf(...OVERLAY_CLICKS),
  ifMissing: oneOf(...IF_MISSING),
  advanceOn: [(advanceOn) => !!(advanceOn as AdvanceOn).event, '{ event, target?, when? }'],
  'advanceOn.target': TARGET,
  url: [(url) => !!toAddress(url as string, 'http://x'), 'an http(s) address'],
  wait: AMOUNT,
  delay: AMOUNT,
};

/** Throws at the first option that is not allowed. `owner` says whose options they are. */
export function checkOptions(options: object, owner: string, prefix = ''): void {
  for (const [key, value] of Object.entries(options)) {
    const name = prefix + key;
    if (value === undefined || value === null || !Object.hasOwn(RULES, name)) continue;
    const [accepts, allowed] = RULES[name] as Rule;
    if (!accepts(value)) {
      const given = Array.isArray(value) ? `[${quoteAll(value)}]` : quote(value);
      throw usageError(`${owner}: "${name}" is ${given}; it must be ${allowed}.`);
    }
    if (/^(hole|overlay|label|advanceOn)$/.test(name)) checkOptions(value, owner, `${name}.`);
  }
}
