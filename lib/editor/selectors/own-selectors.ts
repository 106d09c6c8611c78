// The ways in which an element names itself, the steadiest first. None has been tried on the page yet.
import { accessibility } from '../../format/selectors/accessibility.js';
import { nameOf } from '../../format/selectors/name-and-role.js';
import { isFixedTestId, isFixedText, isReadable, isTellingClass } from './readable.js';

/** Two ways of one kind would break together, so only one of each is kept. */
export type Kind = 'test id' | 'name' | 'text' | 'address' | 'id' | 'class' | 'path' | 'position';

export interface Way {
  selector: string;
  kind: Kind;
}

const TEST_IDS = ['data-tour', 'data-testid', 'data-test-id', 'data-test', 'data-cy', 'data-qa'];
const NAMES = ['name', 'aria-label', 'placeholder', 'title', 'alt', 'for'];

const squeeze = (text: string | null): string => (text ?? '').replace(/\s+/g, ' ').trim();

function byAttributes(
  element: Element,
  names: string[],
  accepts: (value: string, name: string) => boolean,
): string[] {
  return names.flatMap((name) => {
    const value = element.getAttribute(name) ?? '';
    return accepts(value, name) ? `[${name}="${value.replace(/["\\]/g, '\\$&')}"]` : [];
  });
}

function byText(element: Element): string[] {
  const text = squeeze(element.textContent);
  const library = accessibility();
  const name = library ? squeeze(nameOf(element, library)) : '';
  const role = library?.getRole(element);
  return [
    ...(isFixedText(text) && !element.matches('select,textarea,:read-write') ? [`text/${text}`] : []),
    ...(isFixedText(name) && role ? [`aria/${name}[role="${role}"]`] : []),
    ...(isFixedText(name) && !role ? [`aria/${name}`] : []),
  ];
}

/** Those by text cost the most, and are no CSS. */
export function ownWaysOf(element: Element, withText = true): Way[] {
  const tag = CSS.escape(element.localName);
  const id = element.getAttribute('id') ?? '';
  const classes = [...element.classList].filter(isTellingClass).map((name) => `.${CSS.escape(name)}`);
  const isFixedName = (value: string, name: string): boolean =>
    name === 'for' ? isReadable(value) : isFixedText(value);
  const withTag = (selectors: string[]): string[] => selectors.map((selector) => tag + selector);
  const testIds = byAttributes(element, TEST_IDS, isFixedTestId);
  const selectors: [Kind, string[]][] = [
    ['test id', [...testIds, ...withTag(testIds)]],
    ['name', withTag(byAttributes(element, NAMES, isFixedName))],
    ['text', withText ? byText(element) : []],
    [
      'address',
      withTag(
        byAttributes(element, ['href'], (href) => isFixedText(href) && !/^#?$|\?|^javascript/.test(href)),
      ),
    ],
    ['id', isReadable(id) ? [`#${CSS.escape(id)}`] : []],
    ['class', [...classes, ...withTag(classes)]],
  ];
  return selectors.flatMap(([kind, list]) => list.map((selector) => ({ selector, kind })));
}
