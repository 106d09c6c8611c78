export const TEXT = 'text/';

/** Splits at each `>>>` that is not inside a quoted attribute value. */
export function partsOf(selector: string): string[] {
  if (!selector.includes('>>>')) return [selector.trim()];
  if (!selector.includes(']')) return selector.split('>>>').map((part) => part.trim());
  const parts: string[] = [];
  let from = 0;
  for (const { 0: match, index } of selector.matchAll(/(?:^|\[)[^[]*["']\s*\]|>>>/g)) {
    if (match !== '>>>') continue;
    parts.push(selector.slice(from, index).trim());
    from = index + match.length;
  }
  return [...parts, selector.slice(from).trim()];
}

export function isValidSelector(selector: string): boolean {
  try {
    // On a server there is nothing to ask; the browser checks again.
    const empty = globalThis.document?.createDocumentFragment();
    return partsOf(selector).every(
      (part) => part && part !== TEXT && (!empty || part.startsWith(TEXT) || empty.querySelectorAll(part)),
    );
  } catch {
    return false;
  }
}
