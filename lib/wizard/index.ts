export { type AutoAdvanceOptions, autoAdvance } from './auto-advance.js';
export { type BrowserHistoryOptions, browserHistory } from './browser-history.js';
export { nest } from './nest.js';
export { type PersistOptions, persist } from './persist.js';
export type { ProgressStorage } from './store.js';
export type * from './types.js';
export { createWizard } from './wizard.js';
