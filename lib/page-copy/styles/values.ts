import { string, tokenize, tokenTypes, url } from 'css-tree';
import type { Draft } from '../draft.js';

interface Token {
  type: number;
  text: string;
}

function tokensOf(css: string): Token[] {
  const tokens: Token[] = [];
  tokenize(css, (type, start, end) => tokens.push({ type, text: css.slice(start, end) }));
  return tokens;
}

/** Rewrites each address in some CSS, and drops its comments. */
export function replaceAddresses(css: string, replace: (address: string) => string): string {
  const within: string[] = [];
  const rewrite = ({ type, text }: Token): string => {
    if (type === tokenTypes.Function || type === tokenTypes.LeftParenthesis) within.push(text);
    if (type === tokenTypes.RightParenthesis) within.pop();
    if (type === tokenTypes.Comment) return ' ';
    if (type === tokenTypes.Url) return `url(${string.encode(replace(url.decode(text)))})`;
    const isAddress = type === tokenTypes.String && /(url|src|image-set)\($/i.test(within.at(-1) ?? '');
    return isAddress ? string.encode(replace(string.decode(text))) : text;
  };
  return tokensOf(css).map(rewrite).join('');
}

export function addressesIn(css: string): string[] {
  const addresses: string[] = [];
  if (css.includes('(')) replaceAddresses(css, (address) => String(addresses.push(address)));
  return addresses;
}

/** Rewrites the words of a `content` value. Those after a slash are for screen readers, and are dropped. */
export function replaceStrings(css: string, replace: (words: string) => string): string {
  const tokens = tokensOf(css);
  const slash = tokens.findIndex(({ text }) => text === '/');
  return tokens
    .slice(0, slash < 0 ? undefined : slash)
    .map(({ type, text }, index) =>
      type === tokenTypes.String && tokens[index - 1]?.text !== 'url('
        ? string.encode(replace(string.decode(text)))
        : text,
    )
    .join('');
}

export const customPropertiesIn = (css: string): string[] =>
  css.includes('--') ? tokensOf(css).flatMap(({ text }) => (text.startsWith('--') ? [text] : [])) : [];

export const resolve = (address: string, base: string): string =>
  URL.canParse(address, base) ? new URL(address, base).href : '';

/** An address that asks for nothing. */
export const NO_FILE = 'data:,';

/** A value with no comment, and with no address but those of pictures that are seen. */
export function cleanValue(css: string, draft: Draft, base = draft.page.baseURI): string {
  return replaceAddresses(css, (address) => {
    const [file, id] = address.split('#');
    if (id && (!file || file === draft.page.URL.split('#')[0])) {
      draft.ids.add(id);
      return `#${id}`;
    }
    // An address in a custom property is relative to wherever that is used.
    const seen = [base, draft.page.baseURI].map((from) => resolve(address, from)).concat(address);
    const picture = seen.find((candidate) => draft.pictures.has(candidate));
    return picture ? draft.job.nameFile(picture) : NO_FILE;
  });
}
