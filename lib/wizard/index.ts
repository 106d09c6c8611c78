export type { ProgressStorage } from '../shared/store.js';
export { createWizard } from './create.js';
export { type AutoAdvanceOptions, autoAdvance } from './plugins/auto-advance.js';
export { type BrowserHistoryOptions, browserHistory } from './plugins/browser-history.js';
export { nest } from './plugins/nest.js';
export { type PersistOptions, persist } from './plugins/persist.js';
export type * from './types.js';
