import { isValidSelector, partsOf } from '../../target/find/selector-syntax.js';
import { quoted } from '../fault.js';
import { MAX_DEPTH, MAX_SELECTOR_LENGTH, TOO_DEEP } from '../limits.js';
import { nearest } from '../nearest.js';
import { readAria, readPart } from './parts.js';
import { ROLES, roleNamed } from './role-names.js';

/** What is left outside quotes and brackets, with `_` for each; nothing if one has no partner. */
function outline(body: string, strings: RegExp): string | undefined {
  const closers: string[] = [];
  let rest = '';
  // A comment that is never closed is matched too, or the search would begin again at each `/*` in it.
  const plain = body.replace(strings, (match) => (match[0] === '/' && !match.endsWith('*/') ? match : '_'));
  if (!/["'()[\]]/.test(plain)) return plain;
  for (const character of plain) {
    if (character === '"' || character === "'") return undefined;
    if (character === '(' || character === '[') closers.push(character === '(' ? ')' : ']');
    else if (character === ')' || character === ']') {
      if (closers.pop() !== character) return undefined;
      if (!closers.length) rest += '_';
    } else if (!closers.length) rest += character;
  }
  return closers.length ? undefined : rest;
}

const UNCLOSED = 'a quote or bracket has no partner';

const CSS_MISTAKES: [RegExp, string][] = [
  [/[/=]/, 'the prefixes are text/, aria/, xpath/ and pierce/'],
  [/[#.]-?\d/, 'an id or class cannot start with a digit, unless written as [id="1"]'],
  [/:(contains|has-text|eq|visible)(?![a-z-])/, 'CSS has no such pseudo-class; text/ finds by text'],
  [/(^|,)\s*[>+~,]|[>+~,]\s*($|,)|[>+~]\s*[>+~]/, 'something is missing beside a combinator or comma'],
  [/[#.](?![\w\u0080-\uffff-])|:(?![:\w-])/, 'a name is missing after #, . or :'],
  [/[{};!@$%^<?`\\]/, 'it has a character that CSS needs escaped'],
];

function cssFault(css: string): string | undefined {
  // A lone tag, id or class is the most common selector, and a file can hold the most of them.
  if (/^[#.]?[a-z][\w-]*$/i.test(css)) return undefined;
  if (/^(\(|\.?\/)/.test(css)) return 'XPath needs the prefix xpath/';
  const unescaped = css.replace(/\\([\da-f]{1,6}\s?|.)/gis, '_');
  const rest = outline(unescaped, /"[^"]*"|'[^']*'|\/\*.*?(\*\/|$)/gs);
  if (rest === undefined) return UNCLOSED;
  const mistake = CSS_MISTAKES.find(([pattern]) => pattern.test(rest))?.[1];
  return (
    mistake ?? (!globalThis.document || isValidSelector(css) ? undefined : 'this browser does not accept it')
  );
}

function xpathFault(xpath: string): string | undefined {
  if (outline(xpath, /"[^"]*"|'[^']*'/g) === undefined) return UNCLOSED;
  if (/[/|@]$/.test(xpath)) return 'the XPath is unfinished';
  try {
    globalThis.document?.createExpression?.(xpath);
    return undefined;
  } catch {
    return 'this browser does not accept the XPath';
  }
}

function ariaFault(body: string): string | undefined {
  const { role, unknown } = readAria(body);
  if (unknown) return `aria/ takes name and role, not ${quoted(unknown)}`;
  if (role === undefined || roleNamed(role)) return undefined;
  const meant = nearest(role, ROLES);
  return `there is no role ${quoted(role)}${meant ? `; the nearest is "${meant}"` : ''}`;
}

function partFault(part: string): string | undefined {
  const [kind, body] = readPart(part);
  if (!body) return part ? `nothing follows ${part}` : 'a part is empty';
  if (kind === 'css' || kind === 'pierce') return cssFault(body);
  if (kind === 'aria') return ariaFault(body);
  return kind === 'xpath' ? xpathFault(body) : undefined;
}

/** What is plainly wrong with a selector. A server has no CSS parser, so only a browser finds every fault. */
export function selectorFault(selector: string): string | undefined {
  if (selector.length > MAX_SELECTOR_LENGTH) return 'The selector is over the limit of 2,000 characters.';
  const parts = partsOf(selector);
  if (parts.length > MAX_DEPTH) return TOO_DEEP;
  const reason = parts.map(partFault).find(Boolean);
  return reason && `${quoted(selector)} is not a valid selector: ${reason}.`;
}
