import { anyWord, wordsOf } from '../../shared/words.js';
import { partsOf } from '../../target/find/selector-syntax.js';
import { MAX_DEPTH, MAX_SELECTOR_LENGTH } from '../limits.js';
import { readAria, readPart } from '../selectors/parts.js';
import { selectorFault } from '../selectors/syntax.js';
import type { RecordedStep } from './recording.js';
import { tidyName } from './titles.js';

/** The Recorder writes five alternatives at most, and each costs time to check. */
export const MOST_SELECTORS = 10;

/** A step's alternatives as selectors, each entering the step's frame first. */
export function selectorsOf({ selectors = [], frame = [] }: RecordedStep): string[] {
  const frames = frame.map((index) => `xpath/(//iframe)[${index + 1}] >>> `).join('');
  // A name with `>>>` in it would be read as a path.
  const isSplit = (part: string): boolean => /^(aria|text)\//.test(part) && partsOf(part).length > 1;
  const isTooLong = (inFrame: string): boolean =>
    frames.length + inFrame.length > MAX_SELECTOR_LENGTH ||
    (frame.length > 0 && frame.length + partsOf(inFrame).length > MAX_DEPTH);
  const usable = selectors.slice(0, MOST_SELECTORS).flatMap((alternative) => {
    const path = typeof alternative === 'string' ? [alternative] : alternative;
    const inFrame = path.join(' >>> ');
    return !inFrame || isTooLong(inFrame) || selectorFault(inFrame) || path.some(isSplit)
      ? []
      : frames + inFrame;
  });
  return [...new Set(usable)];
}

/** The bodies of the parts of one kind, innermost first. */
const bodiesOf = (selectors: string[], wanted: string): string[] =>
  selectors.flatMap((selector) =>
    partsOf(selector)
      .map(readPart)
      .flatMap(([kind, body]) => (kind === wanted ? body : []))
      .reverse(),
  );

export const isByText = (selector: string): boolean =>
  selector.includes('text/') && bodiesOf([selector], 'text').length > 0;

/** The accessible name, or else the text, that the selectors find the element by. */
export const nameIn = (selectors: string[]): string | undefined =>
  [...bodiesOf(selectors, 'aria').map((body) => readAria(body).name ?? ''), ...bodiesOf(selectors, 'text')]
    .map(tidyName)
    .find(Boolean);

/** A recording does not say what kind of field changed, but a selector may. */
export const isSelect = (selectors: string[]): boolean =>
  selectors.some(
    (selector) =>
      !/(^|>>> )(aria|text)\/[^>]*$/.test(selector) &&
      /(^|[\s>/])select([#.:][\w#.:()-]*|\[[^\]]*\])*$/.test(selector),
  );

export const isToggle = (selectors: string[]): boolean =>
  selectors.some((selector) => /\[@?(role|type)=["']?(checkbox|radio|switch)["']?\]$/.test(selector));

const TOGGLE_WORDS = anyWord(
  'check ?box(es)?|check|chk|cb|radio|toggle|switch',
  'agree|accept|consent|remember|subscribe|newsletter|terms|tos|opt ?(in|out)|enabled?',
);
const TEXT_WORDS = anyWord('search(box)?|text(box|area)?|query|filter');

/** Whether a field's names suggest a checkbox, where no selector says what it is. */
export function soundsLikeToggle(selectors: string[]): boolean {
  const words = wordsOf(selectors.filter((selector) => !isByText(selector)).join(' '));
  return TOGGLE_WORDS.test(words) && !TEXT_WORDS.test(words);
}
