// Apart from fault.ts, so that code which only names a place ships no error class.

export type Path = readonly (string | number)[];

const LONGEST_QUOTE = 60;

/** Text from a file, made short and safe for one line of a terminal. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text).replace(
    /\p{Cc}/gu,
    '\uFFFD',
  );

export const pathToText = (path: Path): string =>
  path
    .map((key) => {
      if (typeof key === 'number') return `[${key}]`;
      return /^[\w$-]{1,60}$/.test(key) ? `.${key}` : `[${quoted(key)}]`;
    })
    .join('')
    .replace(/^\./, '');
