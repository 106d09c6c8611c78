// Which options and choices can have an effect on a step as it stands. The panel offers no others.
import { overlaid } from '../../shared/overlaid.js';
import type { FileStep } from '../draft.js';
import { type OptionPath, ownOptionsOf, valueAt } from '../step-edits.js';
import type { Field, Subject } from './fields.js';

const NEEDS_HOLE =
  /^(hole|pulse|region|scroll|hitTest|popups|wait|ifMissing|label\.(placement|align|arrow|offset))\b/;

const ADDRESS = /^(\.{0,2}\/|[#?]|https?:\/\/|[^:]+\.html?\b)/i;

const FIELDS = 'input,textarea,select,[contenteditable]';

/** The events that are offered, and the elements from which each comes. */
const SOURCES: Record<string, string> = {
  click: '*',
  input: FIELDS,
  change: 'input,textarea,select',
  submit: 'form',
};

const stepOf = ({ draft, holder }: Subject): FileStep =>
  overlaid<FileStep>(draft.file.defaults ?? {}, ownOptionsOf(draft, holder));

/** The step moves on only when the person uses its target, so clicks must reach that. */
const waitsForUse = ({ advanceOn }: FileStep): boolean =>
  !!advanceOn &&
  !advanceOn.target &&
  (Object.hasOwn(SOURCES, advanceOn.event) || /^(pointer|mouse|dbl|focus)/.test(advanceOn.event));

/** What is inside a component or a frame is not known, so there it may. */
const maySend = (element: Element, source: string): boolean =>
  [element, ...element.querySelectorAll('*')].some(
    (one) => one.matches(`${source},iframe`) || one.shadowRoot,
  );

export const isKeyEvent = (event: unknown): boolean => /^key/.test(`${event}`);

/** What an option is if the holder does not have it. */
export function inheritedBy({ path, fallback }: Field, subject: Subject): unknown {
  const { draft, holder } = subject;
  const { file } = draft;
  const above = holder === 'tour' ? undefined : typeof holder === 'number' && file.defaults;
  const given = typeof path[1] === 'number' ? undefined : valueAt(above, path);
  const padding =
    path[1] === 'padding' && path[2] && (stepOf(subject).hole?.padding ?? file.defaults?.hole?.padding);
  if (typeof padding === 'number') return padding;
  if (path[0] === 'labels' && holder !== 'tour') return given ?? valueAt(file, path);
  if (path[0] === 'hitTest') return given ?? (stepOf(subject).advanceOn ? 'defer' : 'opaque');
  return given ?? fallback;
}

export function isOffered({ option, path }: Field, subject: Subject): boolean {
  const { draft, holder } = subject;
  if (holder === 'tour' || typeof path[1] === 'number') return true;
  if (holder === 'defaults' && option === 'id') return false;
  // What the file has stays in sight, so that it can be taken away.
  if (valueAt(ownOptionsOf(draft, holder), path) !== undefined) return true;
  const step = stepOf(subject);
  if (holder !== 'defaults' && !step.target && !step.also && NEEDS_HOLE.test(option)) return false;
  if (/^(pulse\.|media\.alt|advanceOn\.target)/.test(option)) return !!valueAt(step, path.slice(0, 1));
  if (/^(overlay|scroll)\./.test(option)) return valueAt(step, path.slice(0, 1)) !== false;
  if (option === 'advanceOn.key') return isKeyEvent(step.advanceOn?.event);
  if (option === 'overlayClick') return step.overlay !== false;
  if (option === 'hole.radius')
    return (step.hole?.shape ?? draft.file.defaults?.hole?.shape ?? 'rounded') === 'rounded';
  return true;
}

/** The choices that can work, each with its words. */
export function choicesFor({ option, choices = {} }: Field, subject: Subject): Record<string, string> {
  const { draft, holder, element } = subject;
  const step = stepOf(subject);
  const { advanceOn } = step;
  const isStep = holder !== 'defaults';
  const only = (works: (value: string) => unknown): Record<string, string> =>
    Object.fromEntries(Object.entries(choices).filter(([value]) => works(value)));
  // A step that waits for an event moves on at no other click.
  if (option === 'hitTest' && advanceOn)
    return { ...only((value) => value === 'defer'), ...(!waitsForUse(step) && { opaque: 'Does nothing' }) };
  if (option === 'overlayClick' && advanceOn)
    return { ...only((value) => value === 'stop'), next: 'Does nothing' };
  if (option !== 'advanceOn.event') return choices;
  const events = only((event) => {
    if (event === advanceOn?.event) return true;
    if (event && !SOURCES[event]) return false;
    if (!event) return !(isStep && draft.file.defaults?.advanceOn);
    if (!isStep || advanceOn?.target) return true;
    return step.target && (!element || maySend(element, SOURCES[event] as string));
  });
  if (!advanceOn?.target) return events;
  return Object.fromEntries(
    Object.entries(events).map(([event, words]) => [event, words.replace('the target', 'another element')]),
  );
}

/** Whether the step waits for a use of its target, which it keeps every click from. */
export function blocksItsTarget(subject: Subject): boolean {
  const step = stepOf(subject);
  return waitsForUse(step) && step.hitTest === 'opaque';
}

/** Whether a person can get to the next step. */
export function hasWayOn(subject: Subject): boolean {
  const {
    advanceOn,
    buttons = [],
    overlay,
    overlayClick = 'next',
    target,
    hitTest,
    optional,
  } = stepOf(subject);
  const hasButton =
    !buttons.length || buttons.includes('next') || (buttons.includes('skip') && optional !== false);
  const hasClick = (overlay !== false && overlayClick === 'next') || (!!target && hitTest !== 'defer');
  return !!advanceOn || hasButton || hasClick || subject.holder === subject.draft.file.steps.length - 1;
}

/** A file may hold these values, but typed into a field they are slips. */
export function slipIn(path: OptionPath, value: unknown): string | undefined {
  if (path[1] === 'padding' && typeof value === 'number' && value < 0) return 'It must be 0 or more.';
  if (path[0] === 'url' && typeof value === 'string' && !ADDRESS.test(value))
    return 'It must be an address, such as /orders.';
  return undefined;
}
