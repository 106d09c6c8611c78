import { isWebAddress } from '../address.js';
import { VERSION } from '../definition.js';
import { TourFileError } from '../error.js';
import { quoted } from '../fault.js';
import type { RecordingOptions, TourFile } from '../types.js';
import { CONVERTERS, type Context } from './convert.js';
import { Draft, slugOf } from './draft.js';
import { isModifier } from './keys.js';
import { type RecordedStep, readRecording, SUBJECT } from './recording.js';
import { isSecretField, removeSecrets, secretsIn } from './secrets.js';
import { isByText, selectorsOf } from './targets.js';

/** A field's `text/` selector is what the field held, which may be a secret. */
function safeSelectors(step: RecordedStep, selectors: string[], secrets: Set<string>): string[] {
  const isField = step.type === 'change' || isSecretField(selectors);
  const showsSecret = (selector: string): boolean => secrets.has(selector.split('text/').at(-1) as string);
  return selectors.filter((selector) => !isByText(selector) || !(isField || showsSecret(selector)));
}

function convertStep(step: RecordedStep, context: Omit<Context, 'selectors'>): void {
  const { secrets, warn } = context;
  const converter = CONVERTERS.get(step.type);
  const valid = selectorsOf(step);
  const selectors = safeSelectors(step, valid, secrets);
  const isPageScroll = step.type === 'scroll' && !step.selectors?.length;
  if (!converter) warn('left out: this type of step is unknown.');
  else if (step.selectors && !isPageScroll && !selectors.length) warn('left out: it has no usable selector.');
  else {
    const given = new Set(step.selectors?.map((path) => [path].flat().join(' >>> ')));
    if (valid.length < given.size) warn('a selector that is not valid was left out; the others remain.');
    if (isPageScroll && step.frame?.length) selectors.push(...selectorsOf({ ...step, selectors: ['html'] }));
    converter(step, { ...context, selectors });
  }
}

/** Returns a function that writes the first site's addresses as paths, so that the tour plays on any host. */
function addressWriter(secrets: Set<string>): (address: string, warn: Context['warn']) => string | undefined {
  let home: string | undefined;
  return (address, warn) => {
    if (!/^https?:\/\//i.test(address) || !isWebAddress(address)) {
      warn('its address was left out: only http(s) addresses are followed.');
      return undefined;
    }
    const url = new URL(address);
    if (removeSecrets(url, secrets)) warn('a password or token was taken out of its address.');
    home ??= url.origin;
    // A path that starts with two slashes would name a host.
    return url.origin === home && !url.pathname.startsWith('//') ? url.href.slice(home.length) : url.href;
  };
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
  const draft = new Draft();
  const held = new Set<string>();
  const secrets = secretsIn(recording.steps);
  const writeAddress = addressWriter(secrets);

  for (const [index, step] of recording.steps.entries()) {
    const type = CONVERTERS.has(step.type) ? step.type : quoted(step.type);
    const warn = (message: string): void => onWarning(`Recorded step ${index + 1} (${type}): ${message}`);
    if ((step.target ?? 'main') !== 'main') {
      warn('left out: it is in another tab, pop-up or cross-origin frame.');
      continue;
    }
    convertStep(step, { draft, held, secrets, warn });

    // A navigation in a frame leaves the page where it is.
    const event = step.frame?.length
      ? undefined
      : step.assertedEvents?.findLast(({ type }) => type === 'navigation');
    const wasOpened = step.type === 'navigate';
    if (!event && !wasOpened) continue;
    // After a redirect, the event has the page that the next step is really on.
    const address = event?.url || (wasOpened ? step.url : undefined);
    const url = address === undefined ? undefined : writeAddress(address, warn);
    draft.arrive(url, event?.title, wasOpened && !!url);
    // A modifier's release is often lost with the page.
    for (const key of held) if (isModifier(key)) held.delete(key);
  }

  const steps = draft.finish();
  if (!steps.length) throw new TourFileError([{ path: 'steps', message: 'No step can be played.' }], SUBJECT);
  const id = slugOf(recording.title ?? '');
  return {
    version: VERSION,
    ...(id && { id }),
    ...(recording.timeout && { defaults: { wait: recording.timeout } }),
    steps,
  };
}
