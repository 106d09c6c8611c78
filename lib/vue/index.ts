export { TourLabel } from './tour-label.js';
export type * from './types.js';
export { useTour } from './use-tour.js';
export { useWizard } from './use-wizard.js';
