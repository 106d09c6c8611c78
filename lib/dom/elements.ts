import type { Rect } from '../overlay/types.js';

type Attributes = Record<string, string | false | undefined>;

export function setAttributes<Tag extends Element>(element: Tag, attributes: Attributes): Tag {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) element.removeAttribute(name);
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
  return element;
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

export const setBounds = (element: ElementCSSInlineStyle, rect: Rect | undefined): void =>
  setStyles(element, { left: rect?.x, top: rect?.y, width: rect?.width, height: rect?.height });

export const moveTo = (element: HTMLElement, x: number, y: number): void =>
  setStyles(element, { transform: `translate(${x}px,${y}px)` });

/** Gives an element an open shadow root with these style sheets. */
export function attachStyledShadow(host: HTMLElement, ...sheets: string[]): ShadowRoot {
  const root = host.attachShadow({ mode: 'open' });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(sheets.join(''));
  root.adoptedStyleSheets = [sheet];
  return root;
}
