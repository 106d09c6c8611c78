import { partsOf } from '../../target/find/selector.js';
import { readAria, readPart } from '../selectors/parts.js';
import { selectorFault } from '../selectors/syntax.js';
import type { RecordedStep } from './recording.js';

/** A step's alternatives as selectors, each entering the step's frame first. */
export function selectorsOf({ selectors = [], frame = [] }: RecordedStep): string[] {
  const frames = frame.map((index) => `xpath/(//iframe)[${index + 1}]`);
  const paths = selectors.map((alternative) => [alternative].flat()).filter((path) => path.length);
  const usable = paths.flatMap((path) => {
    const parts = [...frames, ...path];
    const selector = parts.join(' >>> ');
    // A name with `>>>` in it would be read as a path.
    const isSplit = (part: string): boolean => /^(aria|text)\//.test(part) && partsOf(part).length > 1;
    return !selector || selectorFault(selector) || parts.some(isSplit) ? [] : selector;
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

export const isByText = (selector: string): boolean => bodiesOf([selector], 'text').length > 0;

/** The accessible name, or else the text, that the selectors find the element by. */
export const nameIn = (selectors: string[]): string | undefined =>
  [...bodiesOf(selectors, 'aria').map((body) => readAria(body).name), ...bodiesOf(selectors, 'text')]
    .map((name) =>
      name
        .replace(/\p{Co}/gu, '')
        .replace(/\s+/g, ' ')
        .trim(),
    )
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
