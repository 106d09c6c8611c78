// What counts as an address or a route. Matching them is apart, since only a tour that runs needs it.

/** A step's address made whole. None unless it is http(s): a tour never follows `javascript:` or the like. */
export function toAddress(url: string, base: string): URL | undefined {
  try {
    const address = new URL(url, base);
    return /^https?:$/.test(address.protocol) ? address : undefined;
  } catch {}
}

export const isRoutePattern = (text: string): boolean => /^[/#*]/.test(text) && !/^\/\/|\?/.test(text);
