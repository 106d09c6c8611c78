// The tour that was last saved or opened. The editor itself keeps what is unsaved.
const KEY = 'footlight-site-tour-1';

export function loadTour(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

/** Where storage is refused, the visitor still has the file. */
export function keepTour(text: string): void {
  try {
    localStorage.setItem(KEY, text);
  } catch {}
}
