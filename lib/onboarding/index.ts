export { loadOnboarding } from './file/load.js';
export type { OnboardingFile } from './file/types.js';
export type * from './types.js';
