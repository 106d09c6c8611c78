import { ancestors, focusedElement, isMatch, styleOf } from '../../dom/tree.js';

const isModal = (element: Element): boolean => isMatch(element, 'dialog:modal');

function elementAtCorner(root: Document | ShadowRoot): Element | null {
  const hit = root.elementFromPoint?.(0, 0);
  const isDeeper = hit?.shadowRoot && hit.getRootNode() === root;
  return (isDeeper && elementAtCorner(hit.shadowRoot)) || hit;
}

/** The modal dialog outside which all of a document is inert. Only the topmost can hold focus or answer a hit test. */
function topModalIn(page: Document): Element | undefined {
  const signs = [focusedElement(page), elementAtCorner(page)].flatMap(ancestors);
  const dialogs = [...page.getElementsByTagName('dialog')].reverse();
  return [...signs, ...dialogs].find((element) => element.ownerDocument === page && isModal(element));
}

const isInert = (element: Element): boolean =>
  element.hasAttribute('inert') || styleOf(element).getPropertyValue('interactivity') === 'inert';

/** A test, for one search, of whether the accessibility tree has an element: it is not inert or `aria-hidden`. */
export function exposureTest(): (element: Element) => boolean {
  const modals = new Map<Document, Element | undefined>();
  return (element) => {
    const line = ancestors(element);
    if (line.some((outer) => outer.matches('[aria-hidden=true i]:not(html,body)'))) return false;
    return [...new Set(line.map(({ ownerDocument }) => ownerDocument))].every((page) => {
      if (!modals.has(page)) modals.set(page, topModalIn(page));
      const modal = modals.get(page);
      const inPage = line.filter(({ ownerDocument }) => ownerDocument === page);
      // A modal dialog escapes an inert ancestor.
      const reach = modal ? inPage.slice(0, inPage.indexOf(modal) + 1) : inPage;
      return reach.length > 0 && !reach.some(isInert);
    });
  };
}
