// Finds every place in a tour file where a step names a target.
import type { JSONPath } from 'jsonc-parser';
import type { TourFile } from '../../../format/types.js';
import { isAlike } from '../../../shared/objects.js';
import type { Place } from '../../in-page/protocol.js';

type Written = string | string[] | undefined;
type WrittenAction = NonNullable<TourFile['steps'][number]['actions']>[number];

/** One naming of a target by one step. */
export interface Mention {
  /** The step's index, and its id if it has one. */
  index: number;
  step: string | undefined;
  place: Place;
  /** Where it is written, which may be in `defaults`. */
  path: JSONPath;
  /** As the file had them when it was read. */
  selectors: string[];
  /** An action of the step uses an element by these selectors. */
  isActedOn: boolean;
}

/** What a list of actions uses. Waiting and scrolling do nothing to an element, and a later key follows focus. */
const aimsOf = (actions: WrittenAction[], stepTarget: Written): Written[] =>
  actions
    .filter((action) => action.do !== 'wait' && action.do !== 'scroll')
    .map((action, at) => action.target ?? (action.do === 'press' && at ? undefined : stepTarget));

function mentionsInStep({ steps, defaults = {} }: TourFile, index: number): Mention[] {
  const own = steps[index] ?? {};
  const { id, target, also, advanceOn, prepare = [], actions = [] } = { ...defaults, ...own };
  const aims = [...aimsOf(prepare, target), ...aimsOf(actions, target)];

  function mention(place: Place, written: Written, ...rest: JSONPath): Mention[] {
    if (!written) return [];
    const selectors = [written].flat();
    const path = [...(place.option in own ? ['steps', index] : ['defaults']), place.option, ...rest];
    const isActedOn = aims.some((aim) => isAlike([aim].flat(), selectors));
    return [{ index, step: id, place, path, selectors, isActedOn }];
  }

  const inActions = (option: 'prepare' | 'actions', list: WrittenAction[]): Mention[] =>
    list.flatMap((action, at) => mention({ option, at, do: action.do }, action.target, at, 'target'));

  return [
    ...inActions('prepare', prepare),
    ...mention({ option: 'target', at: 0 }, target),
    ...(Array.isArray(also)
      ? also.flatMap((one, at) => mention({ option: 'also', at }, one, at))
      : mention({ option: 'also', at: 0 }, also)),
    ...mention({ option: 'advanceOn', at: 0 }, advanceOn?.target, 'target'),
    ...inActions('actions', actions),
  ];
}

export const mentionsIn = (file: TourFile): Mention[] =>
  file.steps.flatMap((_, index) => mentionsInStep(file, index));

/** As a person would write it: `actions[0].target`. */
export const fieldOf = ({ path }: Mention): string =>
  path
    .slice(path[0] === 'steps' ? 2 : 0)
    .map((part) => (typeof part === 'number' ? `[${part}]` : `.${part}`))
    .join('')
    .slice(1);
