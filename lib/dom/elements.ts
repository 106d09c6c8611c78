type Attributes = Record<string, string | false | undefined>;

/** `false` or `undefined` removes an attribute. One that is right already is left alone, since writing it wakes observers. */
export function setAttributes<Tag extends Element>(element: Tag, attributes: Attributes): Tag {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) element.removeAttribute(name);
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
  return element;
}

/** Sets text, only when it differs: a live region speaks each time it is written. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Gives an element these children. One that is there already is not moved, which would take its focus. */
export function setChildren(parent: Element, wanted: (Node | undefined)[]): void {
  const children = wanted.filter((child) => !!child);
  for (const child of [...parent.childNodes]) if (!children.includes(child)) child.remove();
  children.forEach((child, at) => {
    if (parent.childNodes[at] !== child) parent.insertBefore(child, parent.childNodes[at] ?? null);
  });
}

/** Makes an element. Strings among the children become text, never markup. */
export function html(
  tag: string,
  attributes: Attributes = {},
  ...children: (Node | string | false | undefined)[]
): HTMLElement {
  const element = setAttributes(document.createElement(tag), attributes);
  element.append(...children.filter((child): child is Node | string => !!child));
  return element;
}

export const svg = <Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
): SVGElementTagNameMap[Tag] =>
  setAttributes(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes);

/** Sets styles through the CSSOM, which a Content-Security-Policy allows. A number is in pixels. */
export function setStyles(
  element: ElementCSSInlineStyle,
  styles: Record<string, string | number | undefined>,
): void {
  for (const [name, value = ''] of Object.entries(styles)) {
    element.style.setProperty(name, typeof value === 'number' ? `${value}px` : value);
  }
}

export const setBounds = (
  element: ElementCSSInlineStyle,
  rect: Record<'x' | 'y' | 'width' | 'height', number> | undefined,
): void => setStyles(element, { left: rect?.x, top: rect?.y, width: rect?.width, height: rect?.height });

export const moveTo = (element: HTMLElement, x: number, y: number): void =>
  setStyles(element, { transform: `translate(${x}px,${y}px)` });

/** Adds CSS to a shadow root, in a way that a Content-Security-Policy allows. */
export function addStyles(root: ShadowRoot, css: string): ShadowRoot {
  // jsdom has no such sheets, and nothing to style.
  if (!root.adoptedStyleSheets) return root;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return root;
}

/** Gives an element an open shadow root with these style sheets. */
export const attachStyledShadow = (host: HTMLElement, ...sheets: string[]): ShadowRoot =>
  addStyles(host.attachShadow({ mode: 'open' }), sheets.join(''));
