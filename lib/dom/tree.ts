export const styleOf = (element: Element): CSSStyleDeclaration => getComputedStyle(element);

/** The frame element that holds an element's document. The tour's own document has none. */
export const frameOf = ({ ownerDocument }: Element): Element | undefined =>
  (ownerDocument !== document && ownerDocument.defaultView?.frameElement) || undefined;

/** The element and its ancestors as they are rendered: through slots, shadow roots and frames. */
export function ancestors(element: Element | null | undefined): Element[] {
  const line: Element[] = [];
  for (let at = element; at; ) {
    line.push(at);
    at = at.assignedSlot ?? at.parentElement ?? (at.parentNode as ShadowRoot | null)?.host ?? frameOf(at);
  }
  return line;
}

/** Whether an element is one of the containers, or is rendered inside one. */
export const isWithin = (element: Element | null | undefined, containers: readonly Element[]): boolean =>
  ancestors(element).some((ancestor) => containers.includes(ancestor));

/** The documents and shadow roots that some elements are in. Events and mutations stay within each. */
export const rootsOf = (elements: readonly Element[]): Set<Node> =>
  new Set([document, ...elements.flatMap(ancestors).map((element) => element.getRootNode())]);

/** What lies inside an element's boundary: its shadow root or its frame's document. */
export const interiorOf = (element: Element): ShadowRoot | Document | null | undefined =>
  element.shadowRoot ?? (element as HTMLIFrameElement).contentDocument;

/** The children that an element renders. */
export function renderedChildren(element: Element): Node[] {
  const assigned = (element as HTMLSlotElement).assignedNodes?.();
  if (assigned?.length) return assigned;
  // A component that imitates slots overrides `childNodes`, to list only what it was given.
  return [...Reflect.get(Node.prototype, 'childNodes', element.shadowRoot ?? element)];
}

/** The element that really has focus. */
export function focusedElement(root: DocumentOrShadowRoot = document): Element | null {
  const { activeElement } = root;
  const interior = activeElement && interiorOf(activeElement);
  return (interior && focusedElement(interior)) || activeElement;
}

/** Whether this page is in a frame, and the person is using something outside it. */
export const isFocusOutsideFrame = (): boolean => window !== window.top && !document.hasFocus();

/** `matches`, where a browser that does not know the selector says no. */
export function isMatch(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    return false;
  }
}

/** Whether an element is a tour's overlay or the editor, whose insides are no part of the page. */
export const isOwnElement = ({ localName }: Element): boolean => /^footlight-(tour|editor)$/.test(localName);
