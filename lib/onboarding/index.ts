export { loadOnboarding } from './file/load.js';
export type { OnboardingFile } from './file/types.js';
export { createOnboarding } from './onboarding.js';
export type * from './types.js';
