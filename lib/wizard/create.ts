import { coreOf } from './core-of.js';
import { Move } from './move.js';
import { reviewValues } from './review.js';
import type { Wizard, WizardOptions, WizardStep } from './types.js';
import { buildWizard } from './wizard.js';

// biome-ignore lint/suspicious/noExplicitAny: only `any` lets a step declared by an interface have further fields
type OwnFields = Record<string, any>;

/** Creates a headless wizard. It is idle until `start`. */
export function createWizard<
  Data extends object = Record<string, unknown>,
  const Step extends WizardStep<Data> = WizardStep<Data> & OwnFields,
>(options: WizardOptions<Data, Step>): Wizard<Data, Step>;
export function createWizard(options: WizardOptions): Wizard {
  return buildWizard(options, { loadMoves: () => ({ Move }) }, (wizard) => {
    reviewValues(coreOf(wizard));
    return wizard;
  });
}
