import { createEmitter, type Emitter } from '../shared/emitter.js';
import { forwardOperations } from '../wizard/operations.js';
import type { Wizard, WizardState } from '../wizard/types.js';
import { untilGone } from './effects.js';

/** The state that a server renders, and so the one that hydration must see. */
export const FIRST_STATE: unique symbol = Symbol();

/** Tells of each render that has rewritten the steps, which leaves the state the same object. */
export const EDITS: unique symbol = Symbol();

export type Handle<Instance extends Wizard> = Instance & {
  [FIRST_STATE]: WizardState;
  [EDITS]: Emitter<{ edit: undefined }>;
};

export interface Owner<Instance extends Wizard> {
  /** One object, with the same methods, for the component's whole life. */
  handle: Handle<Instance>;
  /** The effect that keeps the wizard alive. */
  mount(): () => void;
}

/**
 * React may throw a render away, and plugins have side effects. So the first render reads a draft that has no plugins,
 * and the real wizard takes its place behind the handle when the component mounts.
 */
export function createOwner<Instance extends Wizard>(
  create: (isDraft: boolean) => Instance,
): Owner<Instance> {
  const draft = create(true);
  let instance = draft;
  const handle = {
    get state() {
      return instance.state;
    },
    [FIRST_STATE]: draft.state,
    [EDITS]: createEmitter(),
  } as Handle<Instance>;
  forwardOperations(handle, () => instance);
  for (const [name, member] of Object.entries(draft)) {
    if (typeof member !== 'function') continue;
    const method = (...given: unknown[]): unknown =>
      Reflect.apply(instance[name as keyof Instance] as () => unknown, instance, given);
    Object.assign(handle, { [name]: method });
  }

  const keepAlive = untilGone(() => instance.destroy());
  return {
    handle,
    mount() {
      if (instance === draft) instance = create(false);
      return keepAlive();
    },
  };
}
