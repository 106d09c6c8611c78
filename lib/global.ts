// The script-tag build: these become the members of the global `Footlight`.
export * from './demo/index.js';
export * from './index.js';
export * from './stepper/index.js';
export * from './wizard/index.js';
