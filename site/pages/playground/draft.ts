// The text survives a look at the manual. Where storage is refused, the playground works without it.
const KEY = 'footlight-playground';

export function loadDraft(): string | null {
  try {
    return sessionStorage.getItem(KEY);
  } catch {
    return null;
  }
}

export function saveDraft(text: string): void {
  try {
    sessionStorage.setItem(KEY, text);
  } catch {}
}
