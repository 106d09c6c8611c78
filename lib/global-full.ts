// The fuller script-tag build, which can also read tour files and data attributes.
export { parseTour, TourFileError, tourFromPage } from './format/index.js';
export * from './global.js';
