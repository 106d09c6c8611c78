import { holdsSecret } from '../../shared/address-secrets.js';
import { TourFileError } from '../error.js';
import { quoted } from '../fault.js';
import { VERSION } from '../schema/definition.js';
import type { RecordingOptions, TourFile } from '../types.js';
import { CardNumbers } from './card-numbers.js';
import { CONVERTERS, type Context, keepPickerShut } from './convert.js';
import { type Action, ImportedSteps, slugOf } from './imported-steps.js';
import { isModifier } from './keys.js';
import { isUpload, REASONS_TO_LEAVE_OUT } from './left-out.js';
import { Pages } from './pages.js';
import { type RecordedStep, readRecording, SUBJECT } from './recording.js';
import { isSecretField, secretsIn } from './secrets.js';
import { isByText, MOST_SELECTORS, selectorsOf } from './targets.js';

/** A field's `text/` selector is what the field held, which may be a secret. */
function safeSelectors(step: RecordedStep, selectors: string[], secrets: Set<string>): string[] {
  const isField = step.type === 'change' || isSecretField(selectors);
  const showsSecret = (selector: string): boolean => secrets.has(selector.split('text/').at(-1) as string);
  return selectors.filter((selector) => !isByText(selector) || !(isField || showsSecret(selector)));
}

function convertStep(step: RecordedStep, context: Omit<Context, 'selectors'>): void {
  const { imported, secrets, cards, warn } = context;
  const converter = CONVERTERS.get(step.type);
  const reason = REASONS_TO_LEAVE_OUT.get(step.type)?.(step);
  if (reason || !converter) {
    warn(`left out: ${reason ?? 'this type of step is unknown'}.`);
    if (imported.open && isUpload(step)) keepPickerShut(imported.openOn(selectorsOf(step)));
    return;
  }
  const valid = selectorsOf(step);
  const safe = safeSelectors(step, valid, secrets);
  const selectors = safe.filter((selector) => !holdsSecret(selector) && !cards.isIn(selector));
  const isPageScroll = step.type === 'scroll' && !step.selectors?.length;
  if (step.selectors && !isPageScroll && !selectors.length) warn('left out: it has no usable selector.');
  else {
    const all = step.selectors ?? [];
    if (all.length > MOST_SELECTORS) warn(`only its first ${MOST_SELECTORS} selectors are kept.`);
    const given = new Set(
      all.slice(0, MOST_SELECTORS).map((path) => (typeof path === 'string' ? path : path.join(' >>> '))),
    );
    if (valid.length < given.size) warn('a selector that is not valid was left out; the others remain.');
    if (selectors.length < safe.length)
      warn('a selector that holds a token was left out; the others remain.');
    if (isPageScroll && step.frame?.length) selectors.push(...selectorsOf({ ...step, selectors: ['html'] }));
    converter(step, { ...context, selectors });
  }
}

/** A key's release, or a checkbox's value, adds no action and belongs to the one before it. */
const ENDS_AN_ACTION = /^(keyUp|change)$/;

/** Makes the action that a step has just played wait for its page, so that the next step does not act on this one. */
function markNavigation(step: RecordedStep, last: Action | undefined, isNew: boolean): void {
  const wasPlayed = isNew || (ENDS_AN_ACTION.test(step.type) && !isUpload(step));
  if (wasPlayed && last && /^(click|doubleClick|press|select)$/.test(last.do)) last.navigates = true;
}

/**
 * Turns a Chrome DevTools Recorder export (text, bytes or object) into the contents of a tour file.
 * What cannot be played is reported to `onWarning`, and never run.
 * @throws {TourFileError} when it is not a recording, or has nothing to play.
 */
export function fromRecording(
  json: string | ArrayBuffer | ArrayBufferView | object,
  { onWarning = console.warn }: RecordingOptions = {},
): TourFile {
  const recording = readRecording(json);
  const imported = new ImportedSteps();
  const held = new Set<string>();
  const cards = new CardNumbers(recording.steps);
  const secrets = new Set([...secretsIn(recording.steps), ...cards.all]);
  const pages = new Pages(imported, secrets);

  for (const [index, step] of recording.steps.entries()) {
    const isKnown = CONVERTERS.has(step.type) || REASONS_TO_LEAVE_OUT.has(step.type);
    const type = isKnown ? step.type : quoted(step.type);
    const warn = (message: string): void => onWarning(`Recorded step ${index + 1} (${type}): ${message}`);
    if ((step.target ?? 'main') !== 'main') {
      warn('left out: it is in another tab, pop-up or cross-origin frame.');
      continue;
    }
    const actionBefore = imported.open?.actions.at(-1);
    convertStep(step, { imported, held, secrets, cards, warn });

    // A navigation in a frame leaves the page where it is.
    const event = step.frame?.length
      ? undefined
      : step.assertedEvents?.findLast(({ type }) => type === 'navigation');
    if (step.type === 'navigate') pages.open(step, event ?? {}, warn);
    else if (event) {
      const last = imported.open?.actions.at(-1);
      markNavigation(step, last, last !== actionBefore);
      pages.follow(event.url);
    } else continue;
    // A modifier's release is often lost with the page.
    for (const key of held) if (isModifier(key)) held.delete(key);
  }

  const steps = imported.finish();
  if (!steps.length) throw new TourFileError([{ path: 'steps', message: 'No step can be played.' }], SUBJECT);
  // A demo needs an id to go on after a page load.
  const id = slugOf(recording.title ?? '') || (pages.hasFollowed && 'recording');
  return {
    version: VERSION,
    ...(id && { id }),
    ...(recording.timeout && { defaults: { wait: recording.timeout } }),
    steps,
  };
}
