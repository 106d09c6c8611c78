export const MAX_BYTES = 5 * 1024 * 1024;
export const MAX_STEPS = 10_000;
export const MAX_DEPTH = 32;
export const MAX_VALUES = 500_000;
export const MAX_SELECTOR_LENGTH = 2000;
export const MAX_FAULTS = 100;

export const TOO_BIG = 'The file is over the limit of 5 MB.';
export const TOO_MANY_STEPS = 'There are more steps than the limit of 10,000.';
export const TOO_DEEP = `The nesting is over the limit of ${MAX_DEPTH} levels.`;
export const TOO_MANY_VALUES = 'The file holds more values than the limit of 500,000.';
