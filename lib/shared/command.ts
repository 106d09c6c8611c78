/** The name of a symbol that the `footlight` command sets on the window of each page, before the page's own scripts run. */
export const COMMAND_SIGN = 'footlight.command';

/** Whether the command has opened this page. Nothing may then show by itself, or it would cover what is being checked. */
export const isOpenedByCommand = (): boolean => Symbol.for(COMMAND_SIGN) in globalThis;
