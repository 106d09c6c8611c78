'use client';

export { TourProvider, useTourContext, useWizardContext, WizardProvider } from './providers.js';
export type * from './stepper-types.js';
export type * from './types.js';
export { useTour } from './use-lazy-tour.js';
export { useWizard } from './use-wizard.js';
