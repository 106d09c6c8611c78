// The text survives a look at the manual. Where storage is refused, the playground works without it.
const KEY = 'footlight-playground';
const FROM_EDITOR = '?from=editor';

/** The editor's tour is kept apart, so that it does not replace what was typed here. */
const keyAt = (search: string): string => (search === FROM_EDITOR ? `${KEY}-editor` : KEY);

export const isFromEditor = (): boolean => location.search === FROM_EDITOR;

export function loadDraft(): string | null {
  try {
    return sessionStorage.getItem(keyAt(location.search));
  } catch {
    return null;
  }
}

export function saveDraft(text: string, search = location.search): void {
  try {
    sessionStorage.setItem(keyAt(search), text);
  } catch {}
}

/** Leaves the editor's tour for the playground, and returns the query with which that plays it. */
export function handOver(text: string): string {
  saveDraft(text, FROM_EDITOR);
  return FROM_EDITOR;
}
