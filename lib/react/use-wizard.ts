import { useState } from 'react';
import { usageError } from '../shared/errors.js';
import { createWizard } from '../wizard/create.js';
import { refreshState, setRules } from '../wizard/operations.js';
import type { Wizard, WizardOptions } from '../wizard/types.js';
import { useCommitEffect } from './effects.js';
import { createOwner } from './handle.js';
import { firstSteps } from './live-steps.js';
import { useInstance } from './use-instance.js';

function useAnyWizard(options: WizardOptions): Wizard {
  if (!options) throw usageError('useWizard needs options with "steps".');
  const [owner] = useState(() =>
    createOwner<Wizard>((isDraft) =>
      createWizard({ ...options, steps: firstSteps(options.steps), plugins: isDraft ? [] : options.plugins }),
    ),
  );
  const { handle } = owner;
  const { steps, linear, validateOnBack, leaveInvalid, onComplete } = options;
  useCommitEffect(() => {
    setRules(handle, { linear, validateOnBack, leaveInvalid, onComplete });
    refreshState(handle);
  }, [handle, linear, validateOnBack, leaveInvalid, onComplete]);
  useInstance(owner, steps);
  return handle;
}

/**
 * A wizard that lives as long as the component, and renders it again with each new `state`. It is idle until `start`.
 * The object and its methods never change. Options may be written inline; `data` and `plugins` are read once, at mount.
 */
export const useWizard = useAnyWizard as typeof createWizard;
