export type Kind = 'css' | 'text' | 'aria' | 'xpath' | 'pierce';

/** One part of a `>>>` path: its prefix, and what follows it. */
export function readPart(part: string): [kind: Kind, body: string] {
  const prefix = /^(text|aria|xpath|pierce)\//.exec(part);
  return prefix ? [prefix[1] as Kind, part.slice(prefix[0].length).trim()] : ['css', part.trim()];
}

/** The name and role in the body of an `aria/` part. Either may be empty. */
export function readAria(body: string): { name: string; role: string } {
  const [suffix = '', , role = ''] = /\[\s*role\s*=\s*(["']?)([\w-]+)\1\s*\]$/.exec(body) ?? [];
  return { name: body.slice(0, body.length - suffix.length).trim(), role };
}
