/** Edits from one word to the other. Swapping two neighbours counts as one. */
function distance(a: string, b: string): number {
  const width = b.length + 1;
  const table: number[] = [];
  const at = (i: number, j: number): number => table[i * width + j] as number;
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const change = i && j ? at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]) : i + j;
      table.push(
        Math.min(
          change,
          i && j ? Math.min(at(i - 1, j), at(i, j - 1)) + 1 : change,
          isSwap ? at(i - 2, j - 2) + 1 : change,
        ),
      );
    }
  }
  return at(a.length, b.length);
}

/** The name that a word is a likely slip for, if any. */
export function nearest(word: string, names: readonly string[]): string | undefined {
  let best: string | undefined;
  let least = Math.max(1, Math.round(word.length / 3)) + 1;
  for (const name of names) {
    if (Math.abs(name.length - word.length) >= least) continue;
    const edits = distance(word.toLowerCase(), name.toLowerCase());
    if (edits < least) [best, least] = [name, edits];
  }
  return best;
}
