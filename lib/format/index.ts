export { TourFileError } from './error.js';
export { tourFromPage } from './page/from-page.js';
export { parseTour } from './parse.js';
export { fromRecording } from './recorder/from-recording.js';
export type * from './types.js';
