// Finds logins, session ids, tokens and signatures in addresses. All else stays exactly as it was written.
import { holdsToken, PLACEHOLDER, soundsSecret } from './secrets.js';
import { anyWord, wordsOf } from './words.js';

/** Last words that mean a secret in an address, though not on a form, where a "session" may be a yoga class. */
const SECRET_ENDING =
  /(^| )(o?auth|authori[sz]ation|bearer|sig|signature|hmac|credentials?|[cx]srf|nonce|sid|cfid|saml ?(response|request)|(auth|access|private|session) ?(key|code)( ?id)?|oauth verifier|(j|php|asp|user)?sess(ion)? ?(id)?)$/;

/** These are secret only with a value that no person would write: `code=DE` is a country. */
const SECRET_IF_RANDOM = anyWord(
  'code|key|state|ticket|hash|policy|invite|invitation|reset|verify|confirm|activate|magic',
);

const isRandom = (value: string): boolean =>
  /^[\w.~+/=-]{16,}$/.test(value) && /\d/.test(value) && /[a-z]/i.test(value);

/** `decodeURIComponent` throws at a stray `%`. */
function decoded(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}

function isSecretPair(name: string, value: string): boolean {
  const words = wordsOf(name);
  const isNamed = soundsSecret(words) || SECRET_ENDING.test(words);
  return !!value && (isNamed || (isRandom(value) && SECRET_IF_RANDOM.test(words)));
}

/** Whether any text, such as a selector or a parameter's value, holds a token or an address with a secret. */
export const holdsSecret = (text: string): boolean =>
  holdsToken(text) ||
  /\/\/[^\s/@:]+:[^\s/@]+@/.test(text) ||
  [...text.matchAll(/[?&;#]([\w.-]{2,})=([^?&;#\s"']+)/g)].some(([, name = '', value = '']) =>
    isSecretPair(name, decoded(value)),
  );

/** The scheme, login, host, path, query and fragment. Any text fits, since an address may be relative or mistyped. */
const PARTS = /^(?:([^/?#]*\/\/)([^/?#]*@)?([^/?#]*))?([^?#]*)\??([^#]*)#?(.*)$/s;

/** An address without its secrets, and what to call each one that was taken out. `typed` holds known passwords. */
export function takeOutSecrets(address: string, typed: Set<string>): { clean: string; removed: string[] } {
  const removed = new Set<string>();

  function isKept(parameter: string): boolean {
    const [name = '', ...rest] = parameter.split('=');
    const value = decoded(rest.join('='));
    const isTyped = typed.has(value) || typed.has(decoded(rest.join('=').replaceAll('+', ' ')));
    if (!isTyped && !isSecretPair(decoded(name), value) && !holdsSecret(decoded(parameter))) return true;
    // With no value, the name is the secret.
    removed.add(value && /^[\w.-]{1,30}$/.test(name) ? `"${name}"` : 'a token');
    return false;
  }

  function cleanSegment(segment: string, index: number, all: string[]): string {
    const [name = '', ...parameters] = segment.split(';');
    const before = all[index - 1] ?? '';
    const isToken = holdsToken(name) || (isRandom(name) && isSecretPair(before, name));
    if (isToken) removed.add('a part of the path');
    return [isToken ? PLACEHOLDER : name, ...parameters.filter(isKept)].join(';');
  }

  function cleanPath(path: string): string {
    // ASP.NET without cookies writes the session as `/(S(…))/`.
    const plain = path.replace(/\/\(([A-Z]\([\w-]+\))+\)(?=\/|$)/, '');
    if (plain !== path) removed.add('a session id');
    return plain.split('/').map(cleanSegment).join('/');
  }

  const cleanQuery = (query: string): string => query.split('&').filter(isKept).join('&');

  /** A fragment is parameters, or a route that may have a query of its own. */
  function cleanFragment(fragment: string): string {
    if (/^[^/?]*=/.test(fragment)) return cleanQuery(fragment);
    const [, route = '', mark = '', query = ''] = /^([^?&]*)([?&]?)(.*)$/s.exec(fragment) ?? [];
    const kept = cleanQuery(query);
    const cleanRoute = route.replace(/(?<=\/)[^/;=]*=[^/;]*/g, (pair) => (isKept(pair) ? pair : ''));
    return cleanPath(cleanRoute) + (kept && mark + kept);
  }

  const [, scheme = '', login, host = '', path = '', query = '', fragment = ''] = PARTS.exec(address) ?? [];
  if (login) removed.add('the login');
  const marked = (mark: string, part: string): string => part && mark + part;
  const clean =
    scheme + host + cleanPath(path) + marked('?', cleanQuery(query)) + marked('#', cleanFragment(fragment));
  return { clean: removed.size ? clean : address, removed: [...removed] };
}

/** An address, whole or relative, that is safe to store or print: it has no user, password, session id or token. */
export const withoutSecrets = (address: string): string => takeOutSecrets(address, new Set()).clean;
