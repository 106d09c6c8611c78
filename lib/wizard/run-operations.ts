// The operations that only a run needs. A bundler splits by file, so a lazy tour fetches these with the code that draws.
import { coreOf } from './core-of.js';
import type { StepInfo } from './operations.js';
import type { StepName, WizardEvents } from './types.js';

/** Says which steps could not be shown. They are not counted, and are no way back, until the next start. */
export function setAbsentSteps(wizard: object, names: readonly StepName[]): void {
  const core = coreOf(wizard);
  for (const record of core.model.all) record.isAbsent = names.includes(record.name);
  core.publish();
}

/** The current step, while the wizard runs. */
export const activeStepOf = (wizard: object): StepInfo | undefined => coreOf(wizard).active;

/** The step with just this name, if there is one. */
export const stepNamed = (wizard: object, name: StepName): StepInfo | undefined =>
  coreOf(wizard).records.get(name);

/** Emits an event of the owner's own, through the wizard's listeners. */
export const emitEvent = (wizard: object, name: string, event: object): void =>
  void coreOf(wizard).emit(name as keyof WizardEvents, event as WizardEvents[keyof WizardEvents]);
