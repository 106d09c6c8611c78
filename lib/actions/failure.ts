import { quote, toError } from '../shared/errors.js';
import type { Action } from '../tour/action-types.js';
import type { StepName } from '../wizard/types.js';

/** Which of a step's actions is meant. */
export interface ActionPlace {
  option: 'prepare' | 'actions';
  at: number;
  do: Action['do'];
}

export const nameAction = ({ option, at, do: kind }: ActionPlace): string =>
  `${option === 'prepare' ? 'prepare' : 'action'} ${at} ("${kind}")`;

/** An action that could not be performed. */
export class ActionFailure extends Error {
  readonly reason: string;

  constructor(
    step: StepName,
    readonly place: ActionPlace,
    cause: unknown,
  ) {
    const reason = toError(cause).message;
    super(`Footlight: step ${quote(step)}, ${nameAction(place)} failed: ${reason}.`, { cause });
    this.reason = reason;
  }
}
