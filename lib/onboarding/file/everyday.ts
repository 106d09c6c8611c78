// Tells a file that is surely valid, and needs no more than its addresses made whole. It may say no to any other.
import { LANGUAGE_TAG } from '../../format/locale.js';
import { toAddress } from '../../tour/address-syntax.js';
import { checkOnboarding } from '../check.js';
import { FILE_VERSION, MAX_ENTRIES } from './limits.js';

type Fields = Record<string, unknown>;
type Test = (value: unknown, holder: Fields) => unknown;

/** One piece of plain CSS: a name with its sign, an attribute, or a combinator before another piece. */
const CSS_PIECE =
  /(?:^|(?<=[ >])|[#.])[a-z_][\w-]*|\[[a-z][\w-]*(?:[$*^~]?=(?:[a-z][\w-]*|"[^"\\>\p{Cc}]*"|'[^'\\>\p{Cc}]*'))?\]|(?<=[\w\]])(?: ?> ?| )(?=[#.[a-z])/giu;

const LONGEST_SELECTOR = 200;

const isString = (value: unknown): value is string => typeof value === 'string';

const isPlainSelector = (value: unknown): boolean =>
  isString(value) &&
  value.length < LONGEST_SELECTOR &&
  (/^text\/[^\s>][^>]*$/.test(value) || value.match(CSS_PIECE)?.join('') === value);

const isListOf =
  (test: (item: never) => unknown): Test =>
  (list) =>
    Array.isArray(list) && list.length <= MAX_ENTRIES && list.every((item) => test(item as never));

/** Too long for a host, or for a part of one. The full reader knows whether it is the host. */
const LONG_ADDRESS = /^.{254}|[^./]{64}/s;

const isAddress: Test = (value) =>
  isString(value) && value && !LONG_ADDRESS.test(value) && toAddress(value, 'https://x');

const isText = (value: unknown): boolean => {
  const texts = Object.entries(Object(value));
  return (
    isString(value) ||
    (!!texts.length && texts.every(([tag, text]) => LANGUAGE_TAG.test(tag) && isString(text)))
  );
};

/** The fields that a file holds to nothing but what `checkOnboarding` does. */
const CHECKED = /^(id|audience|route|event|after|from|until|auto|revision|doneOn|open|gap)$/;

const hasEverydayFields = (holder: Fields): boolean =>
  Object.entries(holder).every(([key, value]) => CHECKED.test(key) || TESTS[key]?.(value, holder));

/** By a field's name. That it is in the right place is for `checkOnboarding` to say. */
const TESTS: Record<string, Test> = {
  $schema: isString,
  version: (value) => value === FILE_VERSION,
  fallbackLocale: (value) => LANGUAGE_TAG.test(value as string),
  tours: isListOf(hasEverydayFields),
  hints: isListOf(hasEverydayFields),
  tasks: isListOf(hasEverydayFields),
  checklist: (value) => hasEverydayFields(value as Fields),
  title: isText,
  body: isText,
  tour: isAddress,
  url: isAddress,
  target: (value) => [value].flat().length && [value].flat().every(isPlainSelector),
  only: (value, holder) => holder.tour && isListOf((step) => step && isString(step))(value, holder),
  labels: (words, { tasks }) =>
    tasks &&
    Object.keys(Object(words)).length &&
    Object.entries(words as Fields).every(
      ([word, text]) => /^(title|progress|done|dismiss)$/.test(word) && isText(text),
    ),
};

export const isEveryday = (value: unknown): value is object =>
  !checkOnboarding(value).length && hasEverydayFields(value as Fields);
