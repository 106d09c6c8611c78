// The one definition of a tour file. The parser runs it, and the build turns it into schema.json.
import * as v from 'valibot';
import { chordFault } from '../../actions/chord.js';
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
} from '../../shared/choices.js';
import { quoteAll } from '../../shared/errors.js';
import { isMediaAddress } from '../../tour/address.js';
import { isRoutePattern } from '../../tour/route-pattern.js';
import { quoted } from '../fault.js';
import { MAX_STEPS, TOO_MANY_STEPS } from '../limits.js';
import { selectorFault } from '../selectors/syntax.js';
import { isWebAddress } from './address.js';
import {
  amount,
  anyObject,
  boolean,
  checkedBy,
  closed,
  described,
  fields,
  listOf,
  name,
  number,
  oneOf,
  option,
  string,
} from './shapes.js';

export const VERSION = 1;

const LANGUAGE_TAG = /^[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8})*$/;

const language = v.pipe(string, v.regex(LANGUAGE_TAG, 'It must be a language tag, such as "en" or "pt-BR".'));

const byLanguage = <Words extends v.GenericSchema>(words: Words) =>
  v.pipe(anyObject, v.record(language, words), v.minEntries(1, 'It needs at least one language.'));

const text = v.union(
  [string, byLanguage(string)],
  'text in quotes, or text by language such as { "en": "Hello" }',
);

const selector = checkedBy(selectorFault);

const target = v.union(
  [selector, v.pipe(listOf(selector), v.minLength(1, 'It needs at least one selector.'))],
  'a selector, or a list of selectors',
);

const colour = checkedBy((value) =>
  globalThis.CSS?.supports('color', value) === false ? 'It must be a CSS colour.' : undefined,
);

const url = checkedBy((value) =>
  isWebAddress(value) ? undefined : 'It must be an http(s) or relative address.',
);

const key = checkedBy((value) => chordFault(value, quoted)?.concat('.'));

const on = {
  target: option(target, "What to act on. Default: the step's target."),
  navigates: option(boolean, 'It leads to another page, which a demo waits for. Default: false.'),
};

const action = v.pipe(
  anyObject,
  v.variant('do', [
    closed({ do: oneOf('click', 'doubleClick', 'hover'), ...on }),
    closed({ do: v.literal('type'), text, ...on }),
    closed({ do: v.literal('press'), key, ...on }),
    closed({ do: v.literal('select'), value: string, ...on }),
    closed({ do: v.literal('scroll'), x: v.optional(number), y: v.optional(number), ...on }),
    closed({ do: v.literal('wait'), ms: v.optional(amount), ...on }),
  ]),
);

const positive = v.pipe(number, v.gtValue(0, 'It must be more than 0.'));

const side = option(number, 'Pixels on this side. Default: 8.');

const padding = v.union(
  [number, fields({ top: side, right: side, bottom: side, left: side })],
  'a number, or { top, right, bottom, left }',
);

const hole = fields({
  shape: option(oneOf(...HOLE_SHAPES), 'Default: rounded.'),
  padding: option(padding, 'Pixels between the target and the dim, all round or by side. Default: 8.'),
  radius: option(amount, 'The corner radius of a rounded hole, in pixels. Default: 8.'),
});

const overlay = fields({
  color: option(colour, 'Any CSS colour. Default: black at 77%.'),
  fullscreen: option(boolean, 'false dims only a disc around the hole and its label. Default: true.'),
});

const label = fields({
  box: option(boolean, 'false sets bare text on the dim. Default: true.'),
  placement: option(oneOf('auto', ...SIDES), 'The side to use. Default: auto.'),
  align: option(oneOf(...ALIGNMENTS), 'Where along that side. Default: center.'),
  offset: option(number, 'Pixels from the hole. Default: 14.'),
  width: option(positive, 'Its width in pixels. Default: that of its text, within limits.'),
  arrow: option(
    v.union([oneOf(...ARROWS), v.literal(false)], `one of ${quoteAll([...ARROWS, false])}`),
    'auto points at the target, center sits mid-edge. Default: auto.',
  ),
  fit: option(oneOf(...TEXT_FITS), 'What long text does. Default: scroll.'),
});

const pulse = fields({
  inner: option(colour, "The inner ring's colour."),
  outer: option(colour, "The outer ring's colour."),
});

const advanceOn = fields({
  event: described(name, "Any DOM event's name."),
  target: option(target, "Where it must happen. Default: the step's target."),
});

const allowed = option(boolean, 'Default: true.');
const enabled = fields({ next: allowed, back: allowed, skip: allowed });

const labels = fields({
  back: option(text, 'Default: Back.'),
  next: option(text, 'Default: Next.'),
  done: option(text, 'Next, on the last step. Default: Done.'),
  skip: option(text, 'Default: Skip.'),
  later: option(text, 'Default: Later.'),
  close: option(text, 'The name of the close button. Default: Close tour.'),
  progress: option(text, 'Default: {current} of {total}.'),
  dialog: option(text, 'The name of a label that has no title. Default: Tour.'),
  failed: option(text, 'Shown when a hook throws. Default: Something went wrong. Try again.'),
});

const mediaAddress = checkedBy((value) =>
  isMediaAddress(value)
    ? undefined
    : 'It must be an http(s), relative or data: address of a picture or a video.',
);

const media = fields({
  src: described(
    v.union([mediaAddress, byLanguage(mediaAddress)], 'an address in quotes, or addresses by language'),
    'The address of a picture, or of a video that ends in .mp4, .m4v, .webm, .ogv or .mov.',
  ),
  alt: described(text, 'What it shows, for a screen reader and for when it fails to load.'),
});

const LENGTH = 'a number, or a percentage such as "50%"';
const percentage = v.pipe(string, v.regex(PERCENTAGE, `It must be ${LENGTH}.`));
const length = v.union([number, percentage], LENGTH);
const size = v.union(
  [
    positive,
    v.pipe(string, v.regex(/^(?=[\d.]*[1-9])\d+(\.\d+)?%$/, `It must be ${LENGTH}, and more than 0.`)),
  ],
  LENGTH,
);

const region = fields({
  x: described(length, "From the target's left edge."),
  y: described(length, "From the target's top edge."),
  width: described(size, "Pixels, or a share of the target's width."),
  height: described(size, "Pixels, or a share of the target's height."),
});

const scroll = fields({
  behavior: option(oneOf(...SCROLL_BEHAVIORS), "auto follows the page's scroll-behavior. Default: instant."),
  block: option(
    oneOf(...SCROLL_BLOCKS),
    'Where in the view the target goes. Default: the middle, if it is not in view.',
  ),
  margin: option(amount, 'Pixels to keep between the target and the top and foot of the view. Default: 0.'),
});

const route = checkedBy((value) =>
  isRoutePattern(value)
    ? undefined
    : 'It must be a path pattern such as "/orders/:id" or "/docs/*", with no query.',
);

const SWITCH = 'true, false or an object';

const stepOptions = {
  target: option(target, 'A selector, or a list of fallbacks. Default: none, a centred label.'),
  also: option(target, 'More targets, a hole each.'),
  title: option(text, 'The heading, shown as text.'),
  body: option(text, 'Shown as text, with its line breaks.'),
  bodyFormat: option(
    oneOf('text', 'markdown'),
    'markdown allows emphasis, code, links and lists in the body. Default: text.',
  ),
  media: option(media, 'A picture or a video, above the title.'),
  region: option(
    region,
    'The part of the target to light, for a canvas, a map or a picture. Default: all of it.',
  ),
  scroll: option(
    v.union([boolean, scroll], SWITCH),
    'How the target is scrolled into view. false leaves the page where it is.',
  ),
  route: option(route, "A pattern for the step's page, such as /orders/:id. It is never navigated to."),
  prepare: option(
    listOf(action),
    'Actions that bring the target about. They do not run if it is visible already.',
  ),
  labels: option(labels, "Replaces the tour's words, on this step."),
  url: option(url, 'The page that this step is on: an http(s) or relative address.'),
  hole: option(hole, "The hole's shape and size."),
  overlay: option(
    v.union([boolean, overlay], SWITCH),
    'The dim. false leaves the page usable. Default: true.',
  ),
  label: option(label, "The label's box, side, arrow and fit."),
  pulse: option(v.union([boolean, pulse], SWITCH), 'Rings that grow out of the hole. Default: false.'),
  className: option(string, 'Classes for the <footlight-tour> element during this step.'),
  buttons: option(listOf(oneOf(...BUTTON_NAMES)), 'In order. Default: back, next, close.'),
  progress: option(
    v.union([boolean, oneOf(...PROGRESS_STYLES)], `one of ${quoteAll([true, false, ...PROGRESS_STYLES])}`),
    'Shows "2 of 5", dots or a bar. Default: true.',
  ),
  optional: option(boolean, 'Lets the step be skipped. Default: true.'),
  enabled: option(enabled, 'The moves allowed at the start. Default: all.'),
  delay: option(amount, 'Milliseconds before the step shows. Default: 0.'),
  hitTest: option(oneOf(...HIT_TESTS), 'What a click in the hole does. Default: opaque.'),
  popups: option(boolean, 'Lights what a usable target opens, such as a list. Default: true.'),
  overlayClick: option(oneOf(...OVERLAY_CLICKS), 'What a click on the dim does. Default: next.'),
  wait: option(amount, 'Milliseconds to wait for the target. Default: 3000.'),
  ifMissing: option(oneOf(...IF_MISSING), 'What happens when the wait runs out. Default: skip.'),
  advanceOn: option(advanceOn, 'Moves on at a DOM event.'),
  actions: option(listOf(action), 'What a demo does here. A plain tour ignores it.'),
  dwell: option(amount, 'Milliseconds that a demo stays here. Default: the reading time of the text.'),
};

export const step = fields({ id: option(name, "The step's name. Default: its index."), ...stepOptions });

export const tourFile = fields({
  $schema: option(string, 'Where an editor finds this schema.'),
  version: option(v.literal(VERSION, `the number ${VERSION}`), 'The version of the format. Default: 1.'),
  id: option(name, 'Names the tour in its events and in storage.'),
  revision: option(
    v.union([number, name], 'a number or text'),
    'Change it to show the tour again to those who have seen it. Default: 1.',
  ),
  fallbackLocale: option(
    language,
    "The language for text that lacks the reader's. Default: the first given.",
  ),
  steps: v.pipe(
    listOf(step),
    v.minLength(1, 'A tour needs at least one step.'),
    v.maxLength(MAX_STEPS, TOO_MANY_STEPS),
  ),
  defaults: option(fields(stepOptions), "Options for every step. A step's own win."),
  labels: option(labels, 'Replaces the words shown.'),
  data: option(v.pipe(anyObject, v.record(string, v.unknown())), "The tour's first data. Default: {}."),
  animate: option(boolean, 'false turns all motion off. Default: true.'),
  keyboard: option(boolean, 'false turns the arrow keys off. Default: true.'),
  debug: option(boolean, 'Outlines the bounds of the label and the holes. Default: false.'),
  snooze: option(
    amount,
    'Milliseconds after the Later button before the tour is offered again. Default: a day.',
  ),
  speed: option(positive, 'How fast a demo plays. Default: 1.'),
  loop: option(boolean, 'A demo starts again at its end. Default: false.'),
});
