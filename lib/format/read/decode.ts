import { getBOMEncoding } from '@exodus/bytes/encoding-browser.js';
import { positionsIn, refuse } from '../fault.js';
import { MAX_BYTES, TOO_BIG } from '../limits.js';

const DAMAGED =
  'The text is damaged here: it may be in Windows-1252 or the like, or cut short. Save it as UTF-8.';

/** UTF-8, unless a byte-order mark says UTF-16. */
export const encodingOf = (bytes: Uint8Array): string => getBOMEncoding(bytes) ?? 'utf-8';

export function decode(bytes: Uint8Array): string {
  if (bytes.length > MAX_BYTES) refuse(TOO_BIG);
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    const damaged = new TextDecoder(encodingOf(bytes)).decode(bytes);
    return refuse(DAMAGED, positionsIn(damaged)(damaged.indexOf('\uFFFD')));
  }
}

/** Drops the marks that editors leave at either end of a file. */
export function tidyText(text: string): string {
  if (text.length > MAX_BYTES) refuse(TOO_BIG);
  if (text.slice(0, 4).includes('\0')) {
    refuse('This is UTF-32, or UTF-16 that was read as UTF-8. Save it as UTF-8.');
  }
  const body = text.replace(/^\uFEFF+/, '');
  return body.endsWith('\x1a') ? body.slice(0, -1) : body;
}
