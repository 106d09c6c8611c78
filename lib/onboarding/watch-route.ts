import { plainPath, readHash } from '../tour/route-pattern.js';

/** Names the page. A query makes no other page, and nor does a hash unless it is a router's. */
export function pageName(routesByHash: boolean): string {
  const { pathname, hash } = location;
  const isRoute = routesByHash || /^#[!/]/.test(hash);
  return `${plainPath(pathname)}#${isRoute ? plainPath(readHash(hash).path) : ''}`;
}

/** Calls `onChange` whenever the address may have changed. */
export function watchRoute(onChange: () => void, signal: AbortSignal): void {
  for (const type of ['popstate', 'hashchange']) addEventListener(type, onChange, { signal });
  // With an opaque origin, the Navigation API is there and stays silent.
  if (globalThis.navigation?.currentEntry) {
    navigation.addEventListener('currententrychange', onChange, { signal });
    return;
  }
  for (const name of ['pushState', 'replaceState'] as const) {
    const original = history[name];
    const telling: typeof original = (...given) => {
      original.apply(history, given);
      if (!signal.aborted) onChange();
    };
    history[name] = telling;
    // Somebody else may have wrapped it since.
    signal.addEventListener('abort', () => {
      if (history[name] === telling) history[name] = original;
    });
  }
}
