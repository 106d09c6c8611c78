// Steps need not be a stepper's children: a form, or any other element, may stand between.
import { type Field, fieldsIn } from './fields.js';
import type { FootlightStep } from './step.js';

/** Whether a node is one of this stepper's steps, and not a nested stepper's. */
export const isStepOf = (host: Element, node: Node): node is FootlightStep =>
  (node as Element).localName === 'footlight-step' &&
  node.parentElement?.closest('footlight-stepper,footlight-step') === host;

export const stepsOf = (host: Element): FootlightStep[] =>
  [...host.querySelectorAll('footlight-step')].filter((step) => isStepOf(host, step));

/** The elements between a stepper and one of its steps, outermost first. */
export function wrappersOf(host: Element, { parentElement: parent }: Element): HTMLElement[] {
  return parent && parent !== host ? [...wrappersOf(host, parent), parent] : [];
}

/** The fields in an element that are in none of these steps. */
export const fieldsBeside = (steps: Element[], container: Element): Field[] =>
  fieldsIn(container).filter((field) => !steps.some((step) => step.contains(field)));

/** In a form, a field named "style" would hide the property. */
const styleOf = (wrapper: HTMLElement): CSSStyleDeclaration =>
  Reflect.get(HTMLElement.prototype, 'style', wrapper);

/** Returns the function that hides each wrapper whose steps are all out of sight, so that no empty box is left. */
export function createWrapperHider(host: Element): (steps: Element[], current: Element | undefined) => void {
  /** The `display` that the page gave to each hidden wrapper. */
  const hidden = new Map<HTMLElement, [value: string, priority: string]>();
  return (steps, current) => {
    const idle = new Set(steps.flatMap((step) => wrappersOf(host, step)));
    for (const wrapper of current ? wrappersOf(host, current) : []) idle.delete(wrapper);
    for (const [wrapper, display] of hidden) {
      if (idle.delete(wrapper)) continue;
      styleOf(wrapper).setProperty('display', ...display);
      hidden.delete(wrapper);
    }
    for (const wrapper of idle) {
      const style = styleOf(wrapper);
      hidden.set(wrapper, [style.display, style.getPropertyPriority('display')]);
      style.setProperty('display', 'none', 'important');
    }
  };
}
