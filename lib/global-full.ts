// The fuller script-tag build, which can also read tour files and data attributes, and runs the file that its tag names.
import { provideMarkdown } from './format/on-demand.js';
import { runTourOf } from './format/page/script-tag.js';
import { markdown } from './markdown/index.js';

export { parseTour, TourFileError, tourFromPage } from './format/index.js';
export * from './global.js';
export * as locales from './locales/index.js';
export { markdown };

provideMarkdown(markdown);
runTourOf(globalThis.document?.currentScript);
