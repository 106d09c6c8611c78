import { lateMarkdown } from '../../format/on-demand.js';
import { compileSelector } from '../../format/selectors/compile.js';
import type { Hint } from '../../hints/types.js';
import { quote, usageError } from '../../shared/errors.js';
import { checkOptions } from '../../tour/check.js';
import type { HintEntry } from '../types.js';
import type { Words } from './words.js';

/** A selector may be one of a file's, such as one by text. Elements, refs and functions stay as they are. */
function compiled<Target>(target: Target): Target {
  if (Array.isArray(target)) return target.map(compiled) as Target;
  return typeof target === 'string' ? (compileSelector(target) as Target) : target;
}

/** An entry, from code or from a file, as the step that its label is. Throws if it is wrong. */
export function toHint(entry: HintEntry, words: Words): Hint {
  // Its `url` is for the command. The label opens where the beacon is.
  const { audience, route, url, event, after, from, until, tour, title, body, ...step } = entry;
  const { target, advanceOn, media, labels, bodyFormat } = step;
  const owner = `hint ${quote(entry.id)}`;
  if (step.only && !tour) throw usageError(`${owner} has "only", which needs a "tour".`);
  const hint = {
    ...step,
    ...words.pickAll({ title, body }),
    target: compiled(target),
    ...('also' in step && { also: compiled(step.also) }),
    ...(advanceOn && { advanceOn: { ...advanceOn, target: compiled(advanceOn.target) } }),
    ...(media && { media: words.pickAll(media) }),
    ...(labels && { labels: words.pickAll(labels) }),
    ...(typeof bodyFormat === 'string' && { bodyFormat: bodyFormat === 'markdown' && lateMarkdown() }),
  } as Hint;
  checkOptions(hint, owner);
  return hint;
}
