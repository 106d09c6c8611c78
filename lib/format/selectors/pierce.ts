import { isOwnElement } from '../../dom/tree.js';

/** The root, and every open shadow root below it but Footlight's own. */
function* rootsIn(root: ParentNode): Iterable<ParentNode> {
  yield root;
  for (const element of root.querySelectorAll('*')) {
    if (element.shadowRoot && !isOwnElement(element)) yield* rootsIn(element.shadowRoot);
  }
}

/** The matches of a CSS selector, in shadow roots too. */
export function* byPiercing(root: ParentNode, css: string): Iterable<Element> {
  for (const inner of rootsIn(root)) yield* inner.querySelectorAll(css);
}
