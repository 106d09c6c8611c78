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
import { isMediaAddress } from '../../tour/media-address.js';
import { isRoutePattern } from '../../tour/route-pattern.js';
import { quoted } from '../fault.js';
import { MAX_STEPS, TOO_MANY_STEPS } from '../limits.js';
import { LANGUAGE_TAG } from '../locale.js';
import { selectorFault } from '../selectors/syntax.js';
import { isWebAddress } from './address.js';
import {
  amount,
  anyObject,
  boolean,
  checkedBy,
  closed,
  fields,
  listOf,
  name,
  number,
  oneOf,
  string,
} from './shapes.js';

export const VERSION = 1;

export const language = v.pipe(
  string,
  v.regex(LANGUAGE_TAG, 'It must be a language tag, such as "en" or "pt-BR".'),
);

const byLanguage = <Words extends v.GenericSchema>(words: Words) =>
  v.pipe(anyObject, v.record(language, words), v.minEntries(1, 'It needs at least one language.'));

export const text = v.union(
  [string, byLanguage(string)],
  'text in quotes, or text by language such as { "en": "Hello" }',
);

const selector = checkedBy(selectorFault);

export const target = v.union(
  [selector, v.pipe(listOf(selector), v.minLength(1, 'It needs at least one selector.'))],
  'a selector, or a list of selectors',
);

const colour = checkedBy((value) =>
  globalThis.CSS?.supports('color', value) === false ? 'It must be a CSS colour.' : undefined,
);

export const url = checkedBy((value) =>
  isWebAddress(value) ? undefined : 'It must be an http(s) or relative address.',
);

const key = checkedBy((value) => chordFault(value, quoted)?.concat('.'));

const on = {
  target: v.optional(target),
  navigates: v.optional(boolean),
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

const side = v.optional(number);

const padding = v.union(
  [number, fields({ top: side, right: side, bottom: side, left: side })],
  'a number, or { top, right, bottom, left }',
);

const hole = fields({
  shape: v.optional(oneOf(...HOLE_SHAPES)),
  padding: v.optional(padding),
  radius: v.optional(amount),
  all: v.optional(boolean),
});

const overlay = fields({
  color: v.optional(colour),
  fullscreen: v.optional(boolean),
});

const label = fields({
  box: v.optional(boolean),
  placement: v.optional(oneOf('auto', ...SIDES)),
  align: v.optional(oneOf(...ALIGNMENTS)),
  offset: v.optional(number),
  width: v.optional(positive),
  arrow: v.optional(v.union([oneOf(...ARROWS), v.literal(false)], `one of ${quoteAll([...ARROWS, false])}`)),
  fit: v.optional(oneOf(...TEXT_FITS)),
});

const pulse = fields({
  inner: v.optional(colour),
  outer: v.optional(colour),
});

const advanceOn = fields({
  event: name,
  key: v.optional(name),
  target: v.optional(target),
});

const allowed = v.optional(boolean);
const enabled = fields({ next: allowed, back: allowed, skip: allowed });

const labels = fields({
  back: v.optional(text),
  next: v.optional(text),
  done: v.optional(text),
  skip: v.optional(text),
  later: v.optional(text),
  dismiss: v.optional(text),
  close: v.optional(text),
  progress: v.optional(text),
  dialog: v.optional(text),
  failed: v.optional(text),
});

const mediaAddress = checkedBy((value) =>
  isMediaAddress(value)
    ? undefined
    : 'It must be an http(s), relative or data: address of a picture or a video.',
);

const media = fields({
  src: v.union([mediaAddress, byLanguage(mediaAddress)], 'an address in quotes, or addresses by language'),
  alt: text,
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
  x: length,
  y: length,
  width: size,
  height: size,
});

const scroll = fields({
  behavior: v.optional(oneOf(...SCROLL_BEHAVIORS)),
  block: v.optional(oneOf(...SCROLL_BLOCKS)),
  margin: v.optional(amount),
});

export const route = checkedBy((value) =>
  isRoutePattern(value)
    ? undefined
    : 'It must be a path pattern such as "/orders/:id" or "/docs/*", with no query.',
);

const SWITCH = 'true, false or an object';

export const stepOptions = {
  target: v.optional(target),
  also: v.optional(target),
  title: v.optional(text),
  body: v.optional(text),
  bodyFormat: v.optional(oneOf('text', 'markdown')),
  media: v.optional(media),
  region: v.optional(region),
  scroll: v.optional(v.union([boolean, scroll], SWITCH)),
  route: v.optional(route),
  prepare: v.optional(listOf(action)),
  labels: v.optional(labels),
  url: v.optional(url),
  hole: v.optional(hole),
  overlay: v.optional(v.union([boolean, overlay], SWITCH)),
  label: v.optional(label),
  pulse: v.optional(v.union([boolean, pulse], SWITCH)),
  className: v.optional(string),
  buttons: v.optional(listOf(oneOf(...BUTTON_NAMES))),
  progress: v.optional(
    v.union([boolean, oneOf(...PROGRESS_STYLES)], `one of ${quoteAll([true, false, ...PROGRESS_STYLES])}`),
  ),
  optional: v.optional(boolean),
  enabled: v.optional(enabled),
  delay: v.optional(amount),
  hitTest: v.optional(oneOf(...HIT_TESTS)),
  popups: v.optional(boolean),
  overlayClick: v.optional(oneOf(...OVERLAY_CLICKS)),
  wait: v.optional(amount),
  ifMissing: v.optional(oneOf(...IF_MISSING)),
  advanceOn: v.optional(advanceOn),
  actions: v.optional(listOf(action)),
  dwell: v.optional(amount),
};

export const step = fields({ id: v.optional(name), ...stepOptions });

export const revision = v.union([number, name], 'a number or text');

export const tourFile = fields({
  $schema: v.optional(string),
  version: v.optional(v.literal(VERSION, `the number ${VERSION}`)),
  id: v.optional(name),
  revision: v.optional(revision),
  fallbackLocale: v.optional(language),
  steps: v.pipe(
    listOf(step),
    v.minLength(1, 'A tour needs at least one step.'),
    v.maxLength(MAX_STEPS, TOO_MANY_STEPS),
  ),
  defaults: v.optional(fields(stepOptions)),
  labels: v.optional(labels),
  data: v.optional(v.pipe(anyObject, v.record(string, v.unknown()))),
  animate: v.optional(boolean),
  keyboard: v.optional(boolean),
  debug: v.optional(boolean),
  snooze: v.optional(amount),
  speed: v.optional(positive),
  loop: v.optional(boolean),
});
