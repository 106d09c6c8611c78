import { TourFileError } from '../error.js';
import type { Finding } from '../fault.js';
import { decode, tidyText } from './decode.js';
import { inspect, limitSteps } from './inspect.js';
import { locate, type Written } from './locate.js';
import { readJson } from './read-json.js';

export interface Source {
  value: unknown;
  /** The text that the value came from, if any. */
  written: Written | undefined;
  /** What is wrong, short of making the value unreadable. */
  findings: Finding[];
}

function textOf(input: unknown): string | undefined {
  if (typeof input === 'string') return input;
  if (ArrayBuffer.isView(input))
    return decode(new Uint8Array(input.buffer, input.byteOffset, input.byteLength));
  const isBuffer = Object.prototype.toString.call(input) === '[object ArrayBuffer]';
  return isBuffer ? decode(new Uint8Array(input as ArrayBuffer)) : undefined;
}

/** The one place that reads input: text, bytes or an object, within the limits. */
export function readSource(input: unknown): Source {
  const raw = textOf(input);
  if (raw === undefined) return { value: input, written: undefined, findings: inspect(input) };
  const text = tidyText(raw);
  const { value, findings, places } = readJson(text);
  const written = { text, places };
  if (value === undefined) throw new TourFileError(locate(findings, written));
  limitSteps(value);
  return { value, written, findings };
}
