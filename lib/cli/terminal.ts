import { fstatSync, writeFileSync } from 'node:fs';

const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

/** Half a character has no UTF-8, and all halves would look alike. It is spelled as in JSON. */
export const wellFormed = (text: string): string =>
  text.replace(/\p{Cs}/gu, (half) => `\\u${half.charCodeAt(0).toString(16)}`);

/** Text from a file or a page, with no control character that a terminal would obey. */
export const plain = (text: string): string => wellFormed(text).replace(/[^\P{Cc}\n]/gu, ' ');

export const oneLine = (text: string): string => plain(text).replace(/\s*\n\s*/g, ' ');

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The whole characters that are sure to fit. Any beyond ASCII may take two columns. */
function cutToFit(text: string, columns: number): string {
  let taken = 0;
  for (const { segment, index } of new Intl.Segmenter().segment(text)) {
    taken += /^\p{ASCII}$/u.test(segment) ? 1 : 2;
    if (taken > columns) return text.slice(0, index);
  }
  return text;
}

/** Redraws one line on standard error, if that is a terminal. */
export function showProgress(done: number, total: number, what: string): void {
  if (!process.stderr.isTTY) return;
  const filled = Math.round((BAR_WIDTH * done) / total);
  const columns = (process.stderr.columns || 80) - 1;
  const bar = `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)}`.slice(0, columns);
  process.stderr.write(
    CLEAR_LINE + bar + cutToFit(` ${done}/${total} ${oneLine(what)}`, columns - bar.length),
  );
}

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
}

/** Writes all of it to standard output, or has that stream emit an error. */
export function writeOut(data: string | Uint8Array): void {
  const { stdout } = process;
  try {
    // To a file, the stream writes once and does not look at how much was taken. A full disk takes a part.
    if (fstatSync(stdout.fd).isFile()) writeFileSync(stdout.fd, data);
    else stdout.write(data);
  } catch (thrown) {
    stdout.emit('error', thrown);
  }
}

/** A result, on standard output. */
export function print(text: string): void {
  clearProgress();
  writeOut(`${plain(text)}\n`);
}

/** A warning or an error, on standard error. */
export function warn(text: string): void {
  clearProgress();
  process.stderr.write(`${plain(text)}\n`);
}
