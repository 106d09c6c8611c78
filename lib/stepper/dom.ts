import { addStyles, setAttributes } from '../dom/elements.js';
import type { StepperDetails } from './types.js';

/** On a server there is no HTMLElement to extend, and the import must still work. */
export const BaseElement: typeof HTMLElement = globalThis.HTMLElement ?? class {};

/** Makes an element with a `part`. */
export function part<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  name: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (name) element.setAttribute('part', name);
  if (tag === 'button') element.setAttribute('type', 'button');
  element.append(...children);
  return element;
}

/** Sets an attribute, or with `false` removes it. */
export function reflect(element: Element, name: string, value: string | false | undefined): void {
  setAttributes(element, { [name]: value ?? undefined });
}

export function assign(slot: HTMLSlotElement, elements: Element[]): void {
  const assigned = slot.assignedElements();
  if (assigned.length !== elements.length || elements.some((element, at) => element !== assigned[at])) {
    slot.assign(...elements);
  }
}

export const styledShadow = (
  host: HTMLElement,
  css: string,
  slotAssignment: SlotAssignmentMode,
): ShadowRoot => addStyles(host.attachShadow({ mode: 'open', slotAssignment }), css);

/** Sends one of the stepper's events, and returns whether it went unrefused. */
export function announce<Name extends keyof StepperDetails>(
  host: Element,
  name: Name,
  detail: StepperDetails[Name],
  bubbles = true,
): boolean {
  const cancelable = name === 'beforechange';
  return host.dispatchEvent(
    new CustomEvent(`footlight-${name}`, { detail, cancelable, bubbles, composed: bubbles }),
  );
}

/** The second half of a double click, which would land on the next step's button. */
export const isSecondClick = (event: Event): boolean => (event as MouseEvent).detail === 2;

/** A property set before an element was defined hides its setter. This input each one over. */
export function upgradeProperties<Host extends Element>(element: Host, names: (keyof Host)[]): void {
  for (const name of names) {
    const own = Object.getOwnPropertyDescriptor(element, name);
    if (own && Reflect.deleteProperty(element, name)) element[name] = own.value;
  }
}

/** The nearest element around this one with a tag, across shadow roots. */
export function enclosing<Tag extends keyof HTMLElementTagNameMap>(
  element: Element,
  tag: Tag,
): HTMLElementTagNameMap[Tag] | undefined {
  const { host } = element.getRootNode() as ShadowRoot;
  return element.closest(tag) ?? (host instanceof Element ? enclosing(host, tag) : undefined);
}
