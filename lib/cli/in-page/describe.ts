// What an article says of a step, read from the page as the step is played.
import { getRole } from 'dom-accessibility-api';
import { fieldIn, isSelect, optionOf, takesText } from '../../actions/fields.js';
import { isElement } from '../../dom/is-element.js';
import { renderedChildren, styleOf } from '../../dom/tree.js';
import { nameOf } from '../../format/selectors/name.js';
import { isPassword } from '../../page-copy/password.js';
import { findTarget } from '../../target/find/find.js';
import type { Action } from '../../tour/action-types.js';
import type { TourStep } from '../../tour/types.js';
import { isHidden, isMasked } from './conceal-rules.js';
import type { DescribedAction, DescribedStep, Named, Rich } from './describe-types.js';
import { readGuarded } from './guarded-steps.js';
import type { SentTour } from './protocol.js';
import { sceneBox } from './scene.js';

/** Longer text is what an element holds, and not what it is called. */
const LONGEST_NAME = 60;

const FIELDS = 'input,textarea,select,[role=combobox],[contenteditable]';
const CONTROLS = 'a[href],button,summary,[role=button],[role=menuitem],[role=option],[role=tab]';

const stepOf = (sent: SentTour, index: number): TourStep => readGuarded(sent, {}).steps[index] as TourStep;

const holdsConcealed = (element: Element): boolean =>
  isMasked(element) || isHidden(element) || renderedChildren(element).filter(isElement).some(holdsConcealed);

/** The elements whose words can end up in an element's name. */
function namersOf(element: Element): Element[] {
  const root = element.getRootNode() as Document | ShadowRoot;
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  return [
    ...ids.flatMap((id) => root.getElementById(id) ?? []),
    ...((element as HTMLInputElement).labels ?? []),
  ];
}

/** The words that show in a node, but for masked ones and those of a field. */
function shownWords(node: Node): string {
  if (!isElement(node)) return node.nodeType === Node.TEXT_NODE ? (node as Text).data : '';
  const { display, visibility } = styleOf(node);
  if (display === 'none' || visibility !== 'visible' || node.matches(FIELDS) || isMasked(node)) return '';
  const words = renderedChildren(node).map(shownWords).join('');
  return display === 'inline' ? words : ` ${words} `;
}

/** It is empty if it could give away what is masked or hidden. */
function publicNameOf(element: Element): string {
  const labels = namersOf(element).filter((namer) => namer !== element);
  // A masked field's label is there for all to see.
  if (element.matches(FIELDS) && labels.length) return labels.map(shownWords).join(' ');
  if ([element, ...labels].some(holdsConcealed)) return '';
  return nameOf(element) || (element.childElementCount < 3 ? shownWords(element) : '');
}

/** What a reader would call an element. */
function named(element: Element): Named {
  const role = element.matches('[type=password]') ? 'textbox' : (getRole(element) ?? '');
  // A label's colon, or the star of a required field, is no part of the name.
  const name = publicNameOf(element)
    .replace(/\s+/g, ' ')
    .replace(/[ *:]+$/, '')
    .trim();
  return { role, name: name.length > LONGEST_NAME ? '' : name };
}

function toRich(node: Node): Rich {
  if (!isElement(node)) return node.textContent ?? '';
  return {
    tag: node.localName,
    href: node.getAttribute('href') ?? undefined,
    start: (node as HTMLOListElement).start,
    children: [...node.childNodes].map(toRich),
  };
}

function bodyOf({ body = '', bodyFormat }: TourStep): Rich[] {
  if (!body.trim()) return [];
  if (bodyFormat) {
    const holder = document.createElement('div');
    holder.append(bodyFormat(body));
    return [...holder.childNodes].map(toRich);
  }
  const linesOf = (paragraph: string): Rich[] =>
    paragraph.split(/\s*\n\s*/).flatMap((line, at) => (at ? [{ tag: 'br', children: [] }, line] : [line]));
  return body
    .trim()
    .split(/\s*\n\s*\n\s*/)
    .map((paragraph) => ({ tag: 'p', children: linesOf(paragraph) }));
}

/** Describes the step that is on screen. */
export function describeStep(sent: SentTour, index: number): DescribedStep {
  const step = stepOf(sent, index);
  const target = step.target && findTarget(step.target);
  return {
    title: step.title ?? '',
    body: bodyOf(step),
    target: target ? named(target.closest(CONTROLS) ?? target) : undefined,
    scene: sceneBox(),
    language: document.documentElement.lang,
  };
}

/** What is entered, as a person sees it: an option goes by its text. */
function enteredBy(action: Action, field: Element): string {
  const text = action.do === 'type' ? action.text : action.do === 'select' ? action.value : '';
  try {
    return isSelect(field) ? optionOf(field as HTMLSelectElement, text).label : text;
  } catch {
    // The action is about to fail, and says why.
    return text;
  }
}

/** Describes the action that is about to be performed, if there is one that a reader has to do. */
export function describeAction(sent: SentTour, index: number, at: number): DescribedAction | undefined {
  const step = stepOf(sent, index);
  const action = step.actions?.[at];
  if (!action || action.do === 'wait' || action.do === 'scroll') return;
  const target = action.target ?? step.target;
  if (action.do === 'press') return { do: 'press', entered: action.key };
  const element = target && findTarget(target);
  const enters = action.do === 'type' || action.do === 'select';
  if (!element) return { do: action.do, entered: enteredBy(action, document.body), isSecret: enters };
  if (!enters) return { do: action.do, target: named(element.closest(CONTROLS) ?? element) };
  const field = fieldIn(element, takesText) ?? fieldIn(element, isSelect) ?? element;
  return {
    do: isSelect(field) ? 'select' : 'type',
    target: named(field),
    entered: enteredBy(action, field),
    isSecret: isPassword(field) || isMasked(field),
  };
}
