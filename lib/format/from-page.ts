import { TourFileError } from './error.js';
import { type Finding, quoted } from './fault.js';
import { MAX_STEPS, TOO_MANY_STEPS } from './limits.js';
import { nearest } from './nearest.js';
import { toOptions } from './to-options.js';
import type { ParsedTour, TourFault } from './types.js';
import { validate } from './validate.js';

const PREFIX = 'data-tour-';
const ORDER = 'data-tour-step';
/** The attributes that make an element a step. */
const MARKS = ['data-tour-title', 'data-tour-body', ORDER];

// A value that does not convert stays text, for the definition to refuse.
const asNumber = (value: string): unknown => (value.trim() && Number.isFinite(+value) ? +value : value);
const asSwitch = (value: string): unknown => (/^(true|false|)$/.test(value) ? value !== 'false' : value);
const asWords = (value: string): unknown => value.match(/[^\s,]+/g) ?? [];

/** Each attribute's option in a step, and how its value is read. */
const ATTRIBUTES = new Map<string, [option: string, read?: (value: string) => unknown]>([
  ['id', ['id']],
  ['title', ['title']],
  ['body', ['body']],
  ['also', ['also']],
  ['shape', ['hole.shape']],
  ['padding', ['hole.padding', asNumber]],
  ['radius', ['hole.radius', asNumber]],
  ['placement', ['label.placement']],
  ['pulse', ['pulse', asSwitch]],
  ['overlay', ['overlay', asSwitch]],
  ['class-name', ['className']],
  ['buttons', ['buttons', asWords]],
  ['progress', ['progress', asSwitch]],
  ['optional', ['optional', asSwitch]],
  ['delay', ['delay', asNumber]],
  ['hit-test', ['hitTest']],
  ['popups', ['popups', asSwitch]],
  ['overlay-click', ['overlayClick']],
  ['wait', ['wait', asNumber]],
  ['if-missing', ['ifMissing']],
  ['advance-on', ['advanceOn.event']],
  ['dwell', ['dwell', asNumber]],
]);

const orderOf = (element: Element): unknown => asNumber(element.getAttribute(ORDER) || `${Number.MAX_VALUE}`);

/** A selector that finds the element again, and names it in messages. */
function selectorOf(element: Element): string {
  const name = ['data-tour-id', ...MARKS].find((mark) => element.hasAttribute(mark)) as string;
  const value = element.getAttribute(name)?.replace(/["\\]/g, '\\$&').replace(/\n/g, '\\a ');
  return `[${name}="${value}"]`;
}

function readStep(element: Element, faults: TourFault[]): object {
  const step: Record<string, unknown> = {};
  const fault = (name: string, message: string): number =>
    faults.push({ path: `${selectorOf(element)} ${name}`, message });
  for (const { name, value } of element.attributes) {
    if (!name.startsWith(PREFIX) || name === ORDER) continue;
    const [option, read = String] = ATTRIBUTES.get(name.slice(PREFIX.length)) ?? [];
    if (option) {
      const [key = '', field] = option.split('.');
      step[key] = field ? { ...(step[key] as object), [field]: read(value) } : read(value);
    } else {
      const meant = nearest(name.slice(PREFIX.length), [...ATTRIBUTES.keys(), 'step']);
      fault(name, `Unknown attribute.${meant ? ` Did you mean "${PREFIX}${meant}"?` : ''}`);
    }
  }
  const order = orderOf(element);
  if (typeof order === 'string') fault(ORDER, `It must be a number, not ${quoted(order)}.`);
  return step;
}

function attributeAt({ path }: Finding): string {
  const option = path.filter((key) => typeof key === 'string').slice(1);
  return PREFIX + [...ATTRIBUTES].find(([, [known]]) => known === option.join('.'))?.[0];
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
  const { file, findings } = validate({ steps: elements.map((element) => readStep(element, faults)) });
  for (const finding of findings) {
    const element = elements[finding.path[1] as number] as Element;
    faults.push({ path: `${selectorOf(element)} ${attributeAt(finding)}`, message: finding.message });
  }
  if (faults.length) throw failure(faults);
  const { steps } = toOptions(file, []);
  return { steps: elements.map((element, index) => ({ ...steps[index], target: targetFor(element, root) })) };
}
