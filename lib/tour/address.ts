import { toAddress } from './address-syntax.js';
import { isOnRoute, plainPath, readHash } from './route-pattern.js';

export { toAddress } from './address-syntax.js';

/** An address, the page's location or a link. */
type Place = Pick<URL, 'origin' | 'pathname' | 'search' | 'hash'>;

const pageOf = ({ origin, pathname }: Place): string => origin + plainPath(pathname);

/** Whether the query `here` has all the parameters of `wanted`. It may have others too. */
function hasQuery(wanted: string, here: string): boolean {
  const query = new URLSearchParams(here);
  return [...new URLSearchParams(wanted)].every(([name, value]) => query.getAll(name).includes(value));
}

export const hasSamePath = (one: Place, other: Place): boolean => pageOf(one) === pageOf(other);

const isInDocument = (address: Place, here: Place): boolean =>
  hasSamePath(address, here) && hasQuery(address.search, here.search);

/** Whether a new hash is all that it takes to get to an address. */
export const isHashAway = (address: Place, here: Place = location): boolean =>
  !!address.hash && isInDocument(address, here);

/** Whether a hash is a router's, such as `#/orders` or `#!/orders`. */
export const isHashRoute = (hash: string): boolean => /^#!?\//.test(hash);

/** `#/` is wherever the router begins, and many a router goes on from there to its first route. */
export const isRootRoute = ({ hash }: Place): boolean => /^#!?\/$/.test(hash);

/** Whether the person is at an address. The page may have any hash unless one is named, and more in either query. */
export function isAt(address: Place, here: Place = location): boolean {
  const [wanted, route] = [readHash(address.hash), readHash(here.hash)];
  const isOnHash = plainPath(wanted.path) === plainPath(route.path) && hasQuery(wanted.search, route.search);
  return isInDocument(address, here) && (!address.hash || isOnHash);
}

/** Whether the person is on a step's page, as they always are for a step that names none. `base` is for a relative `url`. */
export function isOnPageOf(
  { url, route }: { url?: string | undefined; route?: string | undefined },
  base: string,
): boolean {
  const address = url ? toAddress(url, base) : undefined;
  return (!url && !route) || (!!route && isOnRoute(route)) || (!!address && isAt(address));
}
