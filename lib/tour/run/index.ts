// All that a tour needs only once it really starts. A lazy tour fetches it as one piece.
export { Move } from '../../wizard/move.js';
export { openRun } from './run.js';
export { StepPages } from './step-pages.js';
