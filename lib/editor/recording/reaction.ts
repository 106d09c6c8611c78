import { ancestors, isOwnElement } from '../../dom/tree.js';

/** An app that draws in the next frame or two has reacted by then. */
const REACTION_TIME = 80;

const SHOWING = [
  'class',
  'style',
  'hidden',
  'open',
  'aria-expanded',
  'aria-selected',
  'aria-checked',
  'data-state',
];

const isOurs = ({ target, addedNodes, removedNodes }: MutationRecord): boolean =>
  [target, ...addedNodes, ...removedNodes].some(
    (node) => node.nodeType === Node.ELEMENT_NODE && ancestors(node as Element).some(isOwnElement),
  );

/** Calls back if the page changes in answer to the event that is under way. That is all that tells of some controls. */
export function ifPageReacts(page: Document, then: () => void): void {
  const watching = new AbortController();
  const react = (): void => {
    watching.abort();
    then();
  };
  const observer = new MutationObserver((changes) => changes.every(isOurs) || react());
  observer.observe(page.body, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: SHOWING,
  });
  watching.signal.addEventListener('abort', () => observer.disconnect());
  for (const type of ['beforeunload', 'hashchange'])
    addEventListener(type, react, { signal: watching.signal });
  setTimeout(() => watching.abort(), REACTION_TIME);
}
