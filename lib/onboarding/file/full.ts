// The reader for a file that is wrong, or that has more than `everyday.ts` knows. Only `import()` leads here.
import { TourFileError } from '../../format/error.js';
import type { Text } from '../../format/locale.js';
import { lateMarkdown } from '../../format/on-demand.js';
import { compileTarget, toOptions } from '../../format/to-options.js';
import type { TourFile } from '../../format/types.js';
import { withoutSecrets } from '../../shared/address-secrets.js';
import type { OnboardingOptions, TourContext } from '../types.js';
import { asOptions, resolved } from './as-options.js';
import { readOnboarding } from './read.js';

type Step = TourFile['steps'][number];

/** Makes the address of a step's picture whole. */
function withMediaFrom<Holder extends Pick<Step, 'media'>>(base: string, holder: Holder): Holder {
  const { media } = holder;
  if (!media) return holder;
  const src: Text =
    typeof media.src === 'string'
      ? resolved(media.src, base)
      : Object.fromEntries(Object.entries(media.src).map(([tag, one]) => [tag, resolved(one, base)]));
  return { ...holder, media: { ...media, src } };
}

/** Turns what a file can only name into what the engine takes. Texts stay in all their languages. */
function compiled<Holder extends Pick<Step, 'target' | 'also' | 'advanceOn' | 'bodyFormat'>>(
  holder: Holder,
): object {
  const { target, also, advanceOn, bodyFormat } = holder;
  return {
    ...holder,
    ...(target && { target: compileTarget(target) }),
    ...(also && { also: compileTarget(also) }),
    ...(advanceOn && { advanceOn: compiled(advanceOn) }),
    ...(bodyFormat && { bodyFormat: bodyFormat === 'markdown' && lateMarkdown() }),
  };
}

/** It is put into a language only when it is due, since `createOnboarding` may be given one of its own. */
function tourInPlace(tour: TourFile, base: string, fallbackLocale: string | undefined): object {
  const file: TourFile = {
    fallbackLocale,
    ...tour,
    defaults: tour.defaults && withMediaFrom(base, tour.defaults),
    steps: tour.steps.map((step) => withMediaFrom(base, step)),
  };
  return (context?: TourContext) => toOptions(file, context?.locale);
}

/** @throws {TourFileError} with every fault and its place. */
export function readResponse(
  { ok, status, statusText }: Response,
  bytes: ArrayBuffer,
  base: string,
): OnboardingOptions {
  const subject = `The onboarding file ${withoutSecrets(base)}`;
  if (!ok) {
    const message = `The server answered ${`${status} ${statusText}`.trim()}. Check its address.`;
    throw new TourFileError([{ path: '', message }], subject);
  }
  const file = readOnboarding(bytes, subject);
  const tours = file.tours?.map(({ tour, ...entry }) => ({
    ...compiled(entry),
    tour: typeof tour === 'string' ? tour : tourInPlace(tour, base, file.fallbackLocale),
  }));
  const hints = file.hints?.map((hint) => compiled(withMediaFrom(base, hint)));
  return asOptions({ ...file, ...(tours && { tours }), ...(hints && { hints }) }, base);
}
