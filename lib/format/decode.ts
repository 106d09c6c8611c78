import { positionsIn, refuse } from './fault.js';
import { MAX_BYTES, TOO_BIG } from './limits.js';

const SAVE_AS_UTF8 = 'Save it as UTF-8.';

/** JSON begins with an ASCII character, so zero bytes give UTF-16 away even with no byte-order mark. */
export function encodingOf([a, b, c, d]: Uint8Array): string {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) {
    refuse(`The file is UTF-32, or is not text. ${SAVE_AS_UTF8}`);
  }
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  return (a === 0xfe && b === 0xff) || a === 0 ? 'utf-16be' : 'utf-8';
}

export function decode(bytes: Uint8Array): string {
  if (bytes.length > MAX_BYTES) refuse(TOO_BIG);
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const damaged = new TextDecoder(encoding).decode(bytes);
    const cause =
      encoding === 'utf-8'
        ? 'These bytes are not UTF-8: the file may be in a legacy encoding, such as Windows-1252.'
        : 'These bytes are not whole UTF-16: the file may have been cut short.';
    return refuse(`${cause} ${SAVE_AS_UTF8}`, positionsIn(damaged)(damaged.indexOf('\uFFFD')));
  }
}

/** Drops the marks that editors leave at either end of a file. */
export function tidyText(text: string): string {
  if (text.length > MAX_BYTES) refuse(TOO_BIG);
  if (text.slice(0, 4).includes('\0')) {
    refuse('The text is UTF-16 that was read as UTF-8. Pass the bytes instead, or save the file as UTF-8.');
  }
  const body = text.replace(/^\uFEFF+/, '');
  return body.endsWith('\x1a') ? body.slice(0, -1) : body;
}
