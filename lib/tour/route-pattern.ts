// A step's `route`: a path in which `:name` is any one segment and `*` is anything.

export { isRoutePattern } from './address-syntax.js';

/** Servers treat `/a`, `/a/`, `/a.html` and `/a/index.html` as one page, and redirect between them. */
export const plainPath = (path: string): string => path.replace(/(\/index)?\.html?$|\/$/, '');

function decoded(text: string): string {
  try {
    return text.includes('%') ? decodeURI(text) : text;
  } catch {
    return text;
  }
}

/** A hash as its router reads it: a path and a query. `#a`, `#/a` and `#!/a` are one path, and no hash is `/`. */
export function readHash(hash: string): { path: string; search: string } {
  const [, path = '', search = ''] = /^#?!?\/?([^?]*)(.*)/s.exec(hash) ?? [];
  return { path: `/${decoded(path)}`, search };
}

/** Matches from each possible place at once, so that no pattern makes it slow. */
function fits(pattern: string, path: string): boolean {
  let places = [0];
  for (const piece of pattern.match(/(?<=\/):\w+|\*|:|[^:*]+/g) ?? []) {
    if (!places.length) return false;
    const ends = (from: number, to: number): number[] =>
      Array.from({ length: to - from + 1 }, (_, at) => from + at);
    const segmentEnd = (from: number): number => `${path}/`.indexOf('/', from);
    if (piece === '*') places = ends(Math.min(...places), path.length);
    else if (piece.length > 1 && piece[0] === ':')
      places = [...new Set(places.flatMap((at) => ends(at + 1, segmentEnd(at))))];
    else places = places.flatMap((at) => (path.startsWith(piece, at) ? at + piece.length : []));
  }
  return places.includes(path.length);
}

/** `/docs/*` fits `/docs` too. */
function pathFits(pattern: string, path: string): boolean {
  const [wanted, plain] = [plainPath(decoded(pattern)), plainPath(path)];
  return [...new Set([plain, `${plain}/`, path])].some((form) => fits(wanted, decoded(form)));
}

/** Whether an address fits a pattern. No query counts, and the hash only if the pattern has one. */
export function isOnRoute(pattern: string, { pathname, hash }: URL | Location = location): boolean {
  const [path, fragment] = pattern.split('#') as [string, string?];
  const fitsPath = !path || pathFits(path, pathname);
  return fitsPath && (fragment === undefined || pathFits(readHash(fragment).path, readHash(hash).path));
}
