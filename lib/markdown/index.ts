// marked reads the text into tokens, and this builds nodes of them. Nothing is ever parsed as HTML.
import { Lexer, type MarkedToken, type Token, Tokenizer, type Tokens } from 'marked';
import { html } from '../dom/elements.js';
import { decodeEntities } from './entities.js';

type Child = Node | string;

/** With these two rules off, a tag is ordinary text, and the Markdown around it is still read. */
class TokenizerWithNoHtml extends Tokenizer {
  override html(): undefined {
    return undefined;
  }

  override tag(): undefined {
    return undefined;
  }
}

/** A link that could run code, or open another kind of app, is dropped and leaves its words. */
function linkFor({ href: written, title, tokens }: Tokens.Link): Child[] {
  const href = decodeEntities(written);
  let address: URL;
  try {
    // The base is only there for a relative address. The page's own may be `about:` or `file:`.
    address = new URL(href, 'https://relative.invalid');
  } catch {
    return nodesOf(tokens);
  }
  if (!/^(https?|mailto):$/.test(address.protocol)) return nodesOf(tokens);
  // Another site opens beside the app, so that the tour is not lost.
  const isElsewhere =
    address.protocol !== 'mailto:' && ![location.host, 'relative.invalid'].includes(address.host);
  const opening = isElsewhere && { target: '_blank', rel: 'noopener noreferrer' };
  return [
    html('a', { href, title: title ? decodeEntities(title) : undefined, ...opening }, ...nodesOf(tokens)),
  ];
}

function listFor({ ordered, start, items }: Tokens.List): Node {
  const children = items.map(({ tokens }) => html('li', {}, ...nodesOf(tokens)));
  return html(ordered ? 'ol' : 'ul', { start: ordered && start !== 1 && `${start}` }, ...children);
}

function childrenFor(token: MarkedToken): Child | Child[] {
  switch (token.type) {
    case 'paragraph':
      return html('p', {}, ...nodesOf(token.tokens));
    // The label has its title, so a heading is only a line in bold.
    case 'heading':
      return html('p', {}, html('strong', {}, ...nodesOf(token.tokens)));
    case 'strong':
    case 'em':
    case 'blockquote':
      return html(token.type, {}, ...nodesOf(token.tokens));
    case 'list':
      return listFor(token);
    case 'link':
      return linkFor(token);
    case 'code':
      return html('pre', {}, html('code', {}, token.text));
    case 'codespan':
      return html('code', {}, token.text);
    case 'br':
      return html('br');
    case 'text':
      return token.tokens ? nodesOf(token.tokens) : decodeEntities(token.text);
    case 'image':
      return html('span', {}, ...nodesOf(token.tokens)).textContent;
    case 'escape':
      return token.text;
    case 'space':
    case 'def':
    case 'hr':
      return [];
    default:
      return token.raw;
  }
}

const nodesOf = (tokens: Token[]): Child[] => (tokens as MarkedToken[]).flatMap(childrenFor);

/**
 * A `bodyFormat` for emphasis, code, links, lists and paragraphs. Raw HTML stays text, and a link that is not http(s),
 * mailto or relative is dropped.
 */
export function markdown(text: string): Node {
  const fragment = document.createDocumentFragment();
  fragment.append(...nodesOf(new Lexer({ gfm: false, tokenizer: new TokenizerWithNoHtml() }).lex(text)));
  return fragment;
}
