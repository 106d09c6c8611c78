import { TourFileError } from '../error.js';
import { type Finding, isRecord, quoted } from '../fault.js';
import { MAX_STEPS, TOO_MANY_STEPS } from '../limits.js';
import { nearest } from '../nearest.js';
import { validate } from '../schema/validate.js';
import { toOptions } from '../to-options.js';
import type { ParsedTour, TourFault } from '../types.js';
import { type Attribute, listAttributes, readAttribute } from './attributes.js';

const PREFIX = 'data-tour-';
const ORDER = 'data-tour-step';
/** The attributes that make an element a step. */
const MARKS = ['data-tour-title', 'data-tour-body', ORDER];

// A value that does not convert stays text, and is refused.
const asNumber = (value: string): unknown => (value.trim() && Number.isFinite(+value) ? +value : value);

const orderOf = (element: Element): unknown => asNumber(element.getAttribute(ORDER) || `${Number.MAX_VALUE}`);

/** A selector that finds the element again, and names it in messages. */
function selectorOf(element: Element): string {
  const name = ['data-tour-id', ...MARKS].find((mark) => element.hasAttribute(mark)) as string;
  const value = element.getAttribute(name)?.replace(/["\\]/g, '\\$&').replace(/\n/g, '\\a ');
  return `[${name}="${value}"]`;
}

/** Sets a field deep in a step. A field wins over the `true` that only turns its option on. */
function setAt(holder: Record<string, unknown>, [key = '', ...rest]: string[], value: unknown): void {
  const known = holder[key];
  if (!rest.length) {
    if (value !== true || !isRecord(known))
      holder[key] = isRecord(value) && isRecord(known) ? { ...value, ...known } : value;
    return;
  }
  const inner = isRecord(known) ? known : {};
  holder[key] = inner;
  setAt(inner, rest, value);
}

function readStep(element: Element, attributes: Map<string, Attribute>, faults: TourFault[]): object {
  const step: Record<string, unknown> = {};
  const fault = (name: string, message: string): number =>
    faults.push({ path: `${selectorOf(element)} ${name}`, message });
  for (const { name, value } of element.attributes) {
    if (!name.startsWith(PREFIX) || name === ORDER) continue;
    const attribute = attributes.get(name.slice(PREFIX.length));
    if (attribute) setAt(step, attribute.path, readAttribute(attribute, value));
    else {
      const meant = nearest(name.slice(PREFIX.length), [...attributes.keys(), 'step']);
      fault(name, `Unknown attribute.${meant ? ` Did you mean "${PREFIX}${meant}"?` : ''}`);
    }
  }
  const order = orderOf(element);
  if (typeof order === 'string') fault(ORDER, `It must be a number, not ${quoted(order)}.`);
  return step;
}

/** The element's attribute that a fault is in, or for a field that is left out the attribute that would give it. */
function attributeAt({ path }: Finding, element: Element, attributes: Map<string, Attribute>): string {
  const around = [...attributes]
    .filter(([, attribute]) => attribute.path.every((key, at) => key === path[at + 2]))
    .sort(([, a], [, b]) => b.path.length - a.path.length)
    .map(([name]) => PREFIX + name);
  return around.find((name) => element.hasAttribute(name)) ?? around[0] ?? '';
}

/** The element itself, or after a re-render the one that took its place. */
function targetFor(element: Element, root: ParentNode): () => Element | null {
  const selector = selectorOf(element);
  const find = (): Element | null => (element.isConnected ? element : root.querySelector(selector));
  return Object.defineProperty(find, 'name', { value: selector });
}

/**
 * Builds a tour's options from the `data-tour-*` attributes of the elements inside `root`.
 * @param root @default document
 * @throws {TourFileError} for a wrong attribute, or when no element is marked.
 */
export function tourFromPage(root: ParentNode = document): ParsedTour {
  const failure = (faults: TourFault[]): Error => new TourFileError(faults, "The page's tour");
  const elements = [...root.querySelectorAll(MARKS.map((mark) => `[${mark}]`).join())];
  if (!elements.length) throw failure([{ path: '', message: `No element has ${MARKS.join(' or ')}.` }]);
  if (elements.length > MAX_STEPS) throw failure([{ path: '', message: TOO_MANY_STEPS }]);
  elements.sort((a, b) => Number(orderOf(a)) - Number(orderOf(b)));

  const faults: TourFault[] = [];
  const attributes = listAttributes();
  const { file, findings } = validate({
    steps: elements.map((element) => readStep(element, attributes, faults)),
  });
  for (const finding of findings) {
    const element = elements[finding.path[1] as number] as Element;
    faults.push({
      path: `${selectorOf(element)} ${attributeAt(finding, element, attributes)}`,
      message: finding.message,
    });
  }
  if (faults.length) throw failure(faults);
  const { steps, ...rest } = toOptions(file, undefined);
  return {
    ...rest,
    steps: elements.map((element, index) => ({ ...steps[index], target: targetFor(element, root) })),
  };
}
