import { printParseErrorCode, visit } from 'jsonc-parser';
import { type Finding, quoted } from '../fault.js';
import { MAX_DEPTH, MAX_FAULTS, MAX_VALUES, TOO_DEEP, TOO_MANY_VALUES } from '../limits.js';
import { isReserved, reservedName } from './inspect.js';

const SYNTAX: Record<string, string> = {
  CommaExpected: 'A comma is missing before this.',
  ColonExpected: 'A colon is missing before this.',
  PropertyNameExpected: 'A name in double quotes is expected here.',
  ValueExpected: 'A value is expected here.',
  CloseBraceExpected: 'A closing } is missing.',
  CloseBracketExpected: 'A closing ] is missing.',
  EndOfFileExpected: 'The file should end before this.',
  UnexpectedEndOfComment: 'This comment is never closed.',
  UnexpectedEndOfString: 'This text has no closing quote on its line. Write a line break as \\n.',
  InvalidEscapeCharacter: 'This text has an unknown escape. Write a backslash as \\\\.',
  InvalidUnicode: 'In this text, \\u needs four hex digits after it.',
  InvalidCharacter: 'This text holds a control character. Write a tab as \\t.',
};

function explainSyntax(code: string, token: string): string {
  if (code !== 'InvalidSymbol') return SYNTAX[code] ?? `${quoted(token)} is not valid JSON.`;
  if (/^[“”„‘’']/.test(token)) return 'Names and text need straight double quotes (").';
  if (/^[\s\p{C}]/u.test(token)) {
    const hex = token.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return `There is an invisible character here (U+${hex}). Replace it with a plain space.`;
  }
  if (token.startsWith('```')) return 'This is a Markdown code fence. Remove it, and the one at the end.';
  if (token.startsWith('<')) return 'This is HTML, not JSON. If the file was fetched, check its address.';
  return `${quoted(token)} is not valid JSON. Names and text go in double quotes.`;
}

/** Where each value is written, by its number in the text. An object for each value would take twice as long. */
export interface Places {
  /** The number of the list or object that it is in. */
  holders: number[];
  keys: (string | number)[];
  offsets: number[];
  keyOffsets: number[];
}

/** Reads JSON with comments and trailing commas. There is no value when the text could not be read to its end. */
export function readJson(text: string): { value?: unknown; findings: Finding[]; places: Places } {
  const findings: Finding[] = [];
  const reserved: Finding[] = [];
  const top: unknown[] = [];
  const open: { holder: unknown[] | Record<string, unknown>; key: string | number; place: number }[] = [];
  const places: Places = { holders: [], keys: [], offsets: [], keyOffsets: [] };
  let keyOffset = 0;

  function note(message: string, offset: number, isFatal: boolean): void {
    findings.push({ path: open.map(({ key }) => key).filter((key) => key !== ''), message, offset });
    if (isFatal || findings.length > MAX_FAULTS) throw findings;
  }

  function add(value: unknown, offset: number): number {
    const parent = open.at(-1);
    if (places.keys.length >= MAX_VALUES) note(TOO_MANY_VALUES, offset, true);
    if (!parent) top.push(value);
    else if (Array.isArray(parent.holder)) parent.key = parent.holder.push(value) - 1;
    else parent.holder[parent.key] = value;
    places.holders.push(parent?.place ?? -1);
    places.keys.push(parent?.key ?? '');
    places.keyOffsets.push(keyOffset);
    return places.offsets.push(offset) - 1;
  }

  function enter(holder: unknown[] | Record<string, unknown>, offset: number): void {
    const place = add(holder, offset);
    if (open.push({ holder, key: '', place }) > MAX_DEPTH) note(TOO_DEEP, offset, true);
  }

  if (!text.trim()) return { findings: [{ path: [], message: 'The file is empty.' }], places };
  try {
    visit(
      text,
      {
        // With no prototype, `__proto__` is a name like any other.
        onObjectBegin: (offset) => enter(Object.create(null), offset),
        onArrayBegin: (offset) => enter([], offset),
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        onLiteralValue: (value, offset) => void add(value, offset),
        onObjectProperty(key, offset) {
          const parent = open.at(-1) as (typeof open)[number];
          parent.key = key;
          keyOffset = offset;
          if (isReserved(key) && reserved.length <= MAX_FAULTS) {
            reserved.push({ path: open.map((level) => level.key), offset, ...reservedName(key) });
          }
          if (key in parent.holder) note(`${quoted(key)} is given twice. Keep one.`, offset, false);
        },
        onError(error, offset, length) {
          const code = printParseErrorCode(error);
          // After any error but a missing comma, the parser's later complaints are guesses.
          note(explainSyntax(code, text.slice(offset, offset + length)), offset, code !== 'CommaExpected');
        },
      },
      { allowTrailingComma: true },
    );
  } catch (thrown) {
    if (thrown !== findings) throw thrown;
    return { findings, places };
  }
  return { value: top[0], findings: findings.concat(reserved), places };
}
