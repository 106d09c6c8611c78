export const FILE_VERSION = 1;

/** Of tours, of hints and of tasks, each. The other limits are those of a tour file. */
export const MAX_ENTRIES = 1000;
