import { isElement } from '../dom/is-element.js';
import {
  ALIGNMENTS,
  ARROWS,
  BUTTON_NAMES,
  HIT_TESTS,
  HOLE_SHAPES,
  IF_MISSING,
  OVERLAY_CLICKS,
  PERCENTAGE,
  PROGRESS_STYLES,
  SCROLL_BEHAVIORS,
  SCROLL_BLOCKS,
  SIDES,
  TEXT_FITS,
} from '../shared/choices.js';
import { quote, quoteAll, usageError } from '../shared/errors.js';
import { isObject, isPlain } from '../shared/objects.js';
import { toList } from '../target/find/list.js';
import { isValidSelector } from '../target/find/selector-syntax.js';
import type { Target } from '../target/types.js';
import { isRoutePattern, toAddress } from './address-syntax.js';
import { isMediaAddress } from './media-address.js';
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

const NUMBER: Rule = [Number.isFinite, 'a number'];
const POSITIVE: Rule = [(value) => Number.isFinite(value) && Number(value) > 0, 'a number above 0'];
const LENGTH: Rule = [
  (value) => Number.isFinite(value) || (typeof value === 'string' && PERCENTAGE.test(value)),
  'a number, or a percentage such as "50%"',
];
const SIZE: Rule = [
  (value) => LENGTH[0](value) && Number.parseFloat(`${value}`) > 0,
  `${LENGTH[1]}, above 0`,
];

const having = (...names: string[]): Rule => [
  (value) => names.every((name) => (Object(value)[name] ?? undefined) !== undefined),
  `{ ${names.join(', ')} }`,
];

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

const WORDS = ['back', 'next', 'done', 'skip', 'later', 'dismiss', 'close', 'dialog', 'failed'];

const RULES: Record<string, Rule> = {
  target: TARGET,
  also: TARGET,
  title: STRING,
  body: STRING,
  bodyFormat: [
    (value) => value === false || FUNCTION[0](value),
    'a function, such as markdown from "footlight/markdown", or false',
  ],
  media: having('src', 'alt'),
  'media.src': [
    (src) => typeof src === 'string' && isMediaAddress(src),
    'the address of a picture or a video',
  ],
  'media.alt': STRING,
  region: having('x', 'y', 'width', 'height'),
  'region.x': LENGTH,
  'region.y': LENGTH,
  'region.width': SIZE,
  'region.height': SIZE,
  scroll: either(OBJECT, BOOLEAN),
  'scroll.behavior': oneOf(...SCROLL_BEHAVIORS),
  'scroll.block': oneOf(...SCROLL_BLOCKS),
  'scroll.margin': AMOUNT,
  progress: oneOf(true, false, ...PROGRESS_STYLES),
  labels: OBJECT,
  ...Object.fromEntries(WORDS.map((word) => [`labels.${word}`, STRING])),
  'labels.progress': either(STRING, FUNCTION),
  prepare: [FUNCTION[0], 'a function; parseTour makes one of a list of actions'],
  route: [
    (route) => typeof route === 'string' && isRoutePattern(route),
    'a path pattern such as "/orders/:id", with no query',
  ],
  onBeforeStop: FUNCTION,
  snooze: AMOUNT,
  className: STRING,
  content: FUNCTION,
  paint: FUNCTION,
  onTap: FUNCTION,
  hole: OBJECT,
  'hole.shape': either(oneOf(...HOLE_SHAPES), FUNCTION),
  'hole.padding': either(NUMBER, [
    (value) => isObject(value) && !Array.isArray(value),
    '{ top, right, bottom, left }',
  ]),
  ...Object.fromEntries(SIDES.map((side) => [`hole.padding.${side}`, NUMBER])),
  'hole.radius': AMOUNT,
  'hole.all': BOOLEAN,
  overlay: either(OBJECT, BOOLEAN),
  'overlay.color': [(color) => globalThis.CSS?.supports?.('color', color as string) ?? true, 'a CSS colour'],
  pulse: either(OBJECT, BOOLEAN),
  label: OBJECT,
  'label.placement': oneOf('auto', ...SIDES),
  'label.align': oneOf(...ALIGNMENTS),
  'label.offset': NUMBER,
  'label.width': POSITIVE,
  'label.arrow': oneOf(...ARROWS, false),
  'label.render': [(value) => value === false || FUNCTION[0](value), 'a function, or false'],
  'label.fit': oneOf(...TEXT_FITS),
  buttons: BUTTONS,
  hitTest: oneOf(...HIT_TESTS),
  popups: BOOLEAN,
  overlayClick: oneOf(...OVERLAY_CLICKS),
  ifMissing: oneOf(...IF_MISSING),
  advanceOn: [(advanceOn) => !!(advanceOn as AdvanceOn).event, '{ event, target?, when? }'],
  'advanceOn.event': STRING,
  'advanceOn.target': TARGET,
  url: [(url) => !!toAddress(url as string, 'http://x'), 'an http(s) address'],
  wait: AMOUNT,
  delay: AMOUNT,
};

function describe(value: unknown): string {
  if (Array.isArray(value)) return `[${quoteAll(value)}]`;
  return isPlain(value) ? `{ ${Object.keys(value).join(', ')} }` : quote(value);
}

/** Throws at the first option that is not allowed. `owner` says whose options they are. */
export function checkOptions(options: object, owner: string, prefix = ''): void {
  for (const [key, value] of Object.entries(options)) {
    const name = prefix + key;
    if (value === undefined || value === null || !Object.hasOwn(RULES, name)) continue;
    const [accepts, allowed] = RULES[name] as Rule;
    if (!accepts(value)) {
      throw usageError(`${owner}: "${name}" is ${describe(value)}; it must be ${allowed}.`);
    }
    if (/^(hole|hole\.padding|overlay|label|advanceOn|media|region|scroll|labels)$/.test(name))
      checkOptions(value, owner, `${name}.`);
  }
}
