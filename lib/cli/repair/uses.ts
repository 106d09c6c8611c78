// Finds every place in a tour file where a step names a target.
import type { JSONPath } from 'jsonc-parser';
import type { TourFile } from '../../format/types.js';

export const OPTIONS = ['prepare', 'target', 'also', 'advanceOn', 'actions'] as const;

export interface Use {
  /** The step's index, and its id if it has one. */
  index: number;
  step: string | undefined;
  option: (typeof OPTIONS)[number];
  /** Its position in the option, if that is a list of targets or of actions. */
  at: number;
  /** Where it is written, which may be in `defaults`. */
  path: JSONPath;
  selectors: string[];
}

function usesInStep({ steps, defaults = {} }: TourFile, index: number): Use[] {
  const own = steps[index] ?? {};
  const { id, target, also, advanceOn, prepare = [], actions = [] } = { ...defaults, ...own };
  const use = (
    option: Use['option'],
    written: string | string[] | undefined,
    at = 0,
    ...rest: JSONPath
  ): Use[] => {
    const path = [...(option in own ? ['steps', index] : ['defaults']), option, ...rest];
    return written ? [{ index, step: id, option, at, path, selectors: [written].flat() }] : [];
  };
  return [
    ...prepare.flatMap((action, at) => use('prepare', action.target, at, at, 'target')),
    ...use('target', target),
    ...(Array.isArray(also) ? also.flatMap((one, at) => use('also', one, at, at)) : use('also', also)),
    ...use('advanceOn', advanceOn?.target, 0, 'target'),
    ...actions.flatMap((action, at) => use('actions', action.target, at, at, 'target')),
  ];
}

export const usesIn = (file: TourFile): Use[] => file.steps.flatMap((_, index) => usesInStep(file, index));

/** Tells a use from all others, and stays the same when its selectors are rewritten. */
export const keyOf = ({ index, option, at }: Pick<Use, 'index' | 'option' | 'at'>): string =>
  `${index} ${option} ${at}`;

/** As a person would write it: `actions[0].target`. */
export const fieldOf = ({ path }: Use): string =>
  path
    .slice(path[0] === 'steps' ? 2 : 0)
    .map((part) => (typeof part === 'number' ? `[${part}]` : `.${part}`))
    .join('')
    .slice(1);
