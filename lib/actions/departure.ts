/** A download, or a "Stay" in a prompt, looks like a page load that never comes. After this many ms it is given up. */
const LONGEST_LOAD = 10_000;

/** Tells when the page begins to leave, and if it turns out to have stayed or come back. */
export function watchDeparture(onChange: (isLeaving: boolean) => void, signal: AbortSignal): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function set(isLeaving: boolean): void {
    clearTimeout(timer);
    if (isLeaving) timer = setTimeout(set, LONGEST_LOAD, false);
    onChange(isLeaving);
  }
  addEventListener('beforeunload', () => set(true), { signal });
  addEventListener('pageshow', ({ persisted }) => persisted && set(false), { signal });
  signal.addEventListener('abort', () => clearTimeout(timer));
}
