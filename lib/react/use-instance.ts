import { useInsertionEffect, useReducer, useSyncExternalStore } from 'react';
import type { Wizard, WizardState, WizardStep } from '../wizard/types.js';
import { useCommitEffect } from './effects.js';
import { EDITS, FIRST_STATE, type Handle, type Owner } from './handle.js';
import { commitSteps, previewSteps } from './live-steps.js';

/** Renders the component again with each new state. */
export function useSnapshot(wizard: Wizard): WizardState {
  return useSyncExternalStore(
    wizard.subscribe,
    () => wizard.state,
    () => (wizard as Handle<Wizard>)[FIRST_STATE] ?? wizard.state,
  );
}

/** Renders the component again when the owner has given the steps new fields. Never call it in the owner. */
export function useStepEdits(wizard: Wizard): void {
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  useCommitEffect(() => (wizard as Handle<Wizard>)[EDITS]?.on('edit', () => rerender()), [wizard]);
}

/** Ties a wizard to the component: its life, its steps and its state. */
export function useInstance<Instance extends Wizard>(
  { handle, mount }: Owner<Instance>,
  steps: readonly WizardStep[],
): void {
  previewSteps(handle, steps);
  // This kind of effect runs before any child's, and stays while Suspense or Activity hides the component.
  useInsertionEffect(mount, [mount]);
  useCommitEffect(() => {
    commitSteps(handle, steps);
    handle[EDITS].emit('edit', undefined);
  }, [handle, steps]);
  useSnapshot(handle);
}
