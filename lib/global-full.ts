// The fuller script-tag build, which can also read tour files and data attributes, and runs the file that its tag names.
import { runTourOf } from './format/page/script-tag.js';

export { parseTour, TourFileError, tourFromPage } from './format/index.js';
export * from './global.js';
export * as locales from './locales/index.js';
export { markdown } from './markdown/index.js';

runTourOf(globalThis.document?.currentScript);
