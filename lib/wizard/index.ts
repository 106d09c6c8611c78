export type * from './types.js';
export { createWizard } from './wizard.js';
