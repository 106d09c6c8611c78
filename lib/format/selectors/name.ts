// Names as Chrome gives them: the library's answers, corrected where the two differ.
import { computeAccessibleName } from 'dom-accessibility-api';
import { isElement } from '../../dom/is-element.js';

/** Marks a side of generated content on which the library adds a space that Chrome does not. */
const JOIN = '\u2060';

/** The text of `::before` or `::after`, or the alternative after its slash. */
function generatedText(element: Element, pseudo: string): string {
  const { content, display } = getComputedStyle(element, pseudo);
  const [, text, alternative] = /^(?:"(.*?)"|url\(.*?\))(?: \/ "(.*)")?$/s.exec(content) ?? [];
  if (alternative !== undefined || !text || display !== 'inline') return alternative ?? text ?? '';
  return pseudo === '::before' ? text + JOIN : JOIN + text;
}

/** The library reads only an element's own children, so a shadow root that shows none of them is read here. */
function shadowText({ shadowRoot }: Element): string {
  if (!shadowRoot || shadowRoot.querySelector('slot')) return '';
  const textOf = (node: Node): string => {
    if (!isElement(node)) return node.nodeType === Node.TEXT_NODE ? (node as Text).data : '';
    if (node.matches('[aria-hidden=true]') || getComputedStyle(node).display === 'none') return '';
    return nameOf(node) || [...node.childNodes].map(textOf).join('');
  };
  return [...shadowRoot.childNodes].map(textOf).join('');
}

/** The library puts spaces only around what is not inline, and drops those at the edges of an element's text. */
const standsApart = (element: Element): boolean =>
  element.matches('br,img,svg') || /^\s|\s$/.test(element.textContent ?? '');

/** The library takes no other corrections than through the styles that it reads. */
function correctedStyle(element: Element, pseudo: string | null | undefined): CSSStyleDeclaration {
  function getPropertyValue(property: string): string {
    if (pseudo)
      return `"${generatedText(element, pseudo)}${pseudo === '::before' ? shadowText(element) : ''}"`;
    const value = getComputedStyle(element).getPropertyValue(property);
    return value === 'inline' && standsApart(element) ? 'block' : value;
  }
  return { getPropertyValue } as CSSStyleDeclaration;
}

export function nameOf(element: Element): string {
  const name = computeAccessibleName(element, {
    getComputedStyle: (styled, pseudo) => correctedStyle(styled, pseudo),
  }).replace(new RegExp(` ?${JOIN} ?`, 'g'), '');
  if (name === 'Submit Query' && element.matches('input[type=image]'))
    return element.getAttribute('value') || 'Submit';
  if (element.matches('input[type=file]') && (!name || name === element.getAttribute('title')))
    return 'Choose File';
  return name || (element.getAttribute('placeholder') ?? element.getAttribute('aria-placeholder') ?? '');
}
