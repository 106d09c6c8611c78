import { isOnRoute, plainPath } from './route-pattern.js';

/** A step's address made whole. None unless it is http(s): a tour never follows `javascript:` or the like. */
export function toAddress(url: string, base: string): URL | undefined {
  try {
    const address = new URL(url, base);
    return /^https?:$/.test(address.protocol) ? address : undefined;
  } catch {}
}

/** Whether an address may be that of a picture or a video: http(s), relative, or one that holds the data itself. */
export const isMediaAddress = (src: string): boolean =>
  /^(blob:|data:(image|video)\/)/i.test(src) || (!!src && !!toAddress(src, 'http://x'));

const pageOf = ({ origin, pathname }: URL | Location): string => origin + plainPath(pathname);

/** Whether the person is at an address. The page may have more in its query, and any hash unless one is named. */
export function isAt(address: URL, here: URL | Location = location): boolean {
  const query = new URLSearchParams(here.search);
  return (
    pageOf(address) === pageOf(here) &&
    (!address.hash || address.hash === here.hash) &&
    [...address.searchParams].every(([name, value]) => query.getAll(name).includes(value))
  );
}

/** Whether the person is on a step's page, as they always are for a step that names none. `base` is for a relative `url`. */
export function isOnPageOf(
  { url, route }: { url?: string | undefined; route?: string | undefined },
  base: string,
): boolean {
  const address = url ? toAddress(url, base) : undefined;
  return (!url && !route) || (!!route && isOnRoute(route)) || (!!address && isAt(address));
}
