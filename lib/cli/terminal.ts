const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

/** Text from a file or a page, with no control character that a terminal would obey. */
export const plain = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

export const oneLine = (text: string): string => plain(text).replace(/\s*\n\s*/g, ' ');

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Redraws one line on standard error, if that is a terminal. */
export function showProgress(done: number, total: number, what: string): void {
  if (!process.stderr.isTTY) return;
  const filled = Math.round((BAR_WIDTH * done) / total);
  const line = `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${done}/${total} ${oneLine(what)}`;
  process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
}

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
}

/** A result, on standard output. */
export function print(text: string): void {
  clearProgress();
  process.stdout.write(`${plain(text)}\n`);
}

/** A warning or an error, on standard error. */
export function warn(text: string): void {
  clearProgress();
  process.stderr.write(`${plain(text)}\n`);
}
