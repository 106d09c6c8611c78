// Makes a tour of each part of an onboarding file that names targets, so that it is checked and repaired as any other.
import type { JSONPath } from 'jsonc-parser';
import { parseTour } from '../../../format/parse.js';
import type { TourFile } from '../../../format/types.js';
import type { OnboardingFile } from '../../../onboarding/file/types.js';
import type { LoadedTour, Part } from '../../files.js';
import { isAddress } from '../step-page.js';

type Step = TourFile['steps'][number];

/** An onboarding file that has been read. */
export interface LoadedOnboarding {
  path: string;
  /** A repair of one part changes it for the others too. */
  text: string;
  file: OnboardingFile;
  locale: string | undefined;
}

/** A step, and the place in the onboarding file whose fields it has. */
interface Placed {
  step: Step;
  at: JSONPath;
}

function asTour(holder: LoadedOnboarding, tour: TourFile, part: Omit<Part, 'holder'>): LoadedTour {
  const { path, text, file, locale } = holder;
  const json = JSON.stringify({ fallbackLocale: file.fallbackLocale, ...tour });
  return { path, text, json, options: parseTour(json, { locale }), part: { ...part, holder } };
}

/** The command goes to a route that is an address. */
function onItsPage(step: Step): Step {
  const { url, route } = step;
  return !url && route && isAddress(route) ? { ...step, url: route } : step;
}

/** `fields` are those of the steps that a repair may rewrite in the file. */
function ofSteps(
  holder: LoadedOnboarding,
  name: string,
  placed: Placed[],
  fields: string[],
  advice: string,
): LoadedTour | undefined {
  // Those that name no page are looked for at `--url`, before the others lead away from it.
  const ordered = placed
    .map(({ step, at }) => ({ step: onItsPage(step), at }))
    .sort((a, b) => Number(!!a.step.url) - Number(!!b.step.url));
  const placeOf: Part['placeOf'] = ([, index, ...rest]) =>
    fields.includes(`${rest[0]}`) ? [...(ordered[index as number] as Placed).at, ...rest] : undefined;
  const steps = ordered.map(({ step }) => step);
  return steps.length ? asTour(holder, { steps }, { name, key: name, placeOf, advice }) : undefined;
}

export function tourInPlace(holder: LoadedOnboarding, index: number, id: string, tour: TourFile): LoadedTour {
  const placeOf: Part['placeOf'] = (path) => ['tours', index, 'tour', ...path];
  return asTour(holder, tour, { name: `tour ${id}`, key: `tour-${encodeURIComponent(id)}`, placeOf });
}

export function hintsAsTour(holder: LoadedOnboarding): LoadedTour | undefined {
  const placed = (holder.file.hints ?? []).map(
    ({ audience, event, after, from, until, tour, only, ...step }, index) => ({
      // As a hint's own label is. A beacon must be within reach of a click.
      step: {
        overlay: false,
        hitTest: 'defer',
        progress: false,
        buttons: ['next', 'close'],
        ...step,
      } as Step,
      at: ['hints', index],
    }),
  );
  const advice = 'if this hint is on another page than --url, give it the "url" of that page';
  return ofSteps(holder, 'hints', placed, ['target', 'also', 'advanceOn'], advice);
}

/** Each entry's `target` is looked for where its tour begins, and as its first step looks for its own. */
export function targetsAsTour(
  holder: LoadedOnboarding,
  tours: (LoadedTour | undefined)[],
): LoadedTour | undefined {
  const placed = (holder.file.tours ?? []).flatMap(({ id, title, target, route }, index) => {
    if (!target) return [];
    const { defaults, steps = [] }: Partial<TourFile> = JSON.parse(tours[index]?.json ?? '{}');
    const first = { ...defaults, ...steps[0] };
    const url = route && isAddress(route) ? route : first.url;
    const step = {
      id,
      title,
      target,
      url,
      route: route ?? first.route,
      prepare: first.prepare,
      wait: first.wait,
    };
    return { step, at: ['tours', index] };
  });
  const advice =
    'if this target is on another page than --url, give the first step of its tour the "url" of that page';
  return ofSteps(holder, 'entries', placed, ['target'], advice);
}
