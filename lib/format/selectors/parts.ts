export type Kind = 'css' | 'text' | 'aria' | 'xpath' | 'pierce';

/** One part of a `>>>` path: its prefix, and what follows it. */
export function readPart(part: string): [kind: Kind, body: string] {
  const prefix = /^(text|aria|xpath|pierce)\//.exec(part);
  return prefix ? [prefix[1] as Kind, part.slice(prefix[0].length).trim()] : ['css', part.trim()];
}

/** `[role="button"]`, as Puppeteer writes it. A name or a role may also go without quotes. */
const ATTRIBUTE = /\[\s*(\w+)\s*=\s*(["'])(.*?)\2\s*\]|\[\s*(name|role)\s*=\s*([\w-]+)\s*\]/gis;

export interface AriaQuery {
  /** Empty for an element that has no name. */
  name?: string;
  role?: string;
  /** An attribute that is neither of those. */
  unknown?: string;
}

/** What the body of an `aria/` part asks for. */
export function readAria(body: string): AriaQuery {
  const query: AriaQuery = {};
  for (const [, quotedKey, , quotedValue, bareKey, bareValue] of body.matchAll(ATTRIBUTE)) {
    const key = ((quotedKey ?? bareKey) as string).toLowerCase();
    if (key === 'name' || key === 'role') query[key] = ((quotedValue ?? bareValue) as string).trim();
    else query.unknown = key;
  }
  const words = body.replace(ATTRIBUTE, '').trim();
  return words && !query.name ? { ...query, name: words } : query;
}
