// A targets file goes into a repository, so nothing in it may be private, or change from one run to the next.
import { holdsToken, soundsSecret } from '../../shared/secrets.js';
import { wordsOf } from '../../shared/words.js';

export const MASK = '…';

/** A shorter value is as likely to be an ordinary word of the page. */
const SHORTEST_VALUE = 4;
const LONGEST_CAPTION = 30;

/** Mail and web addresses, numbers of three digits, times, dates, and whatever mixes digits into a long word. */
const PRIVATE_WORD = /.@.|:\/\/|\d(\D?\d){2}|\d[:/]\d|^(?=.*\d)(?=.*\p{L}).{7,}|[\w+/=]{24}/u;

const isPrivate = (word: string): boolean => PRIVATE_WORD.test(word) || holdsToken(word);

const RECOVERY = /(recovery|backup|seed) (phrase|code|key|word)|(private|access|licen[cs]e) key/i;

const namesSecret = (text: string): boolean => soundsSecret(wordsOf(text)) || RECOVERY.test(text);

/** These are others at each visit. */
const ELAPSED = /\d+ ?(ms\b|\p{L}+ ago\b)/gu;

/** As in "Password: …" and "Your API key is …". */
const announcesSecret = (before: string[]): boolean =>
  /[:=]$|^is$/.test(before.at(-1) ?? '') && namesSecret(before.join(' '));

/** Whether a text is a caption such as "API key", so that what comes next is the secret itself. */
export const captionsSecret = (text: string): boolean => text.length <= LONGEST_CAPTION && namesSecret(text);

/** Makes a function that masks what is private in a text. `values` are those of the page's fields, which it may repeat. */
export function createRedactor(values: Iterable<string>): (text: string) => string {
  const firstWordOf = (value: string): string => value.split(' ')[0] ?? '';
  const bare = (word: string): string => word.replace(/^\p{P}+|\p{P}+$/gu, '');
  // By first word, since a large form has thousands of values and as many texts.
  const valuesByWord = new Map<string, Set<string>>();
  for (const value of values) {
    const word = bare(firstWordOf(value));
    if (value.length >= SHORTEST_VALUE)
      valuesByWord.set(word, (valuesByWord.get(word) ?? new Set<string>()).add(value));
  }

  return (text) => {
    let rest = text;
    for (const word of text.split(' ')) {
      // The text may have been cut short in the middle of a value.
      for (const value of valuesByWord.get(bare(word)) ?? []) {
        const at = rest.indexOf(firstWordOf(value));
        const isCut = at >= 0 && value.startsWith(rest.slice(at));
        rest = isCut ? rest.slice(0, at) + MASK : rest.replaceAll(value, MASK);
      }
    }
    const words = rest.split(' ');
    // A secret may be several words long.
    const secretAt = words.findIndex((_, at) => announcesSecret(words.slice(Math.max(0, at - 4), at)));
    return words
      .map((word, at) => (isPrivate(word) || (secretAt >= 0 && at >= secretAt) ? MASK : word))
      .join(' ')
      .replace(ELAPSED, MASK)
      .replace(/…( …)+/g, MASK);
  };
}

/** The path of an address, with a route in its fragment. Queries, hosts' logins and records' numbers are left out. */
export function redactAddress(address: string): string {
  if (!address) return '';
  const scheme = /^([a-z][\w+.-]*):(?!\/\/)/i.exec(address)?.[1];
  if (scheme) return /^(mailto|tel)$/i.test(scheme) ? scheme : '';
  const [path = '', fragment = ''] = address.replace(/^([\w+.-]+:)?\/\/[^/?#]*/, '').split('#');
  const route = fragment.includes('=') && !fragment.startsWith('/') ? '' : fragment;
  return [path, route]
    .flatMap((part) => part.replace(/[?;&].*/s, '').split('/'))
    .filter((segment) => !/^[.!]*$/.test(segment))
    .map((segment, at, all) => {
      const isRecord = /^\d+$/.test(segment) || isPrivate(segment.replace(/\.\w+$/, ''));
      return isRecord || /=|%40/.test(segment) || /^(reset|invite|verify|token)$/i.test(all[at - 1] ?? '')
        ? MASK
        : segment;
    })
    .join('/');
}
