// Reads JSON with the browser's own parser, where that is sure to agree with the full reader.
import { isObject } from '../../shared/objects.js';

/** Well within every limit of a file. */
const MOST_BYTES = 200_000;
/** The full reader's limit. Importing it would bring all of that reader's messages. */
const MOST_LEVELS = 32;

// A text or a comment that is never closed is matched too, or the search would begin again inside it.
const TEXT_OR_COMMENT = /"(?:[^"\\]|\\.)*"?|(\/\/[^\r\n]*|\/\*.*?\*\/)|\/\*.*/gs;
const TEXT_OR_LAST_COMMA = /"(?:[^"\\]|\\.)*"?|(,)(?=\s*[\]}])(?<![[{]\s*,)/gs;
const TEXT_OR_COLON = /"(?:[^"\\]|\\.)*"|:/g;

const without = (pattern: RegExp, text: string): string =>
  text.replace(pattern, (match, unwanted) => (unwanted ? ' ' : match));

/** How many names a value has in all. `NaN`, if one is reserved, or the value is too deep or too large. */
function countNames(value: unknown, depth: number): number {
  if (!isObject(value)) return typeof value === 'number' && !Number.isFinite(value) ? Number.NaN : 0;
  if (depth >= MOST_LEVELS) return Number.NaN;
  let count = 0;
  for (const [key, field] of Object.entries(value)) {
    if (key in {} || key === 'prototype') return Number.NaN;
    count += (Array.isArray(value) ? 0 : 1) + countNames(field, depth + 1);
  }
  return count;
}

/** The value of UTF-8 with comments and trailing commas. None, if there is any doubt about it. */
export function readPlainJson(bytes: ArrayBuffer): unknown {
  if (bytes.byteLength > MOST_BYTES) return undefined;
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    const json = without(TEXT_OR_LAST_COMMA, without(TEXT_OR_COMMENT, text));
    const value = JSON.parse(json);
    // `JSON.parse` says nothing of a name that is given twice, but then there are more colons than names.
    const colons = json.match(TEXT_OR_COLON)?.filter((match) => match === ':').length;
    return colons === countNames(value, 0) && !text.includes('\0') ? value : undefined;
  } catch {
    return undefined;
  }
}
