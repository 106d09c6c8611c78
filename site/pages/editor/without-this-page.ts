import { readDraft } from '../../../lib/editor/draft.js';
import { removeValue } from '../../../lib/format/write/edits.js';

const isThisPage = (address: unknown): boolean =>
  typeof address === 'string' && address.replace(/[?#].*/s, '') === location.pathname;

/** The sample app is on several of the site's pages, so a step that names this one would play on no other. */
export const withoutThisPage = (text: string): string =>
  readDraft(text).file.steps.reduce(
    (result, step, at) =>
      (['url', 'route'] as const)
        .filter((key) => isThisPage(step[key]))
        .reduce((rest, key) => removeValue(rest, ['steps', at, key]), result),
    text,
  );
