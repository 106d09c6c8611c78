import { isElement } from '../../dom/is-element.js';

/** The elements inside `root` that an XPath selects. A text node stands for its element. */
export function byXPath(root: ParentNode, xpath: string): Element[] {
  // A shadow root cannot be the context, so the path starts at its first child and steps up.
  const isShadow = root.nodeType === Node.DOCUMENT_FRAGMENT_NODE;
  const context = isShadow ? root.firstElementChild : root;
  if (!context) return [];
  let result: XPathResult;
  try {
    result = (root.ownerDocument ?? (root as Document)).evaluate(
      isShadow ? xpath.replace(/^([\s(]*)\/?/, '$1../') : xpath,
      context,
      null,
      XPathResult.ORDERED_NODE_SNAPSHOT_TYPE,
    );
  } catch {
    // Such as `count(//a)`, which is valid and selects nothing.
    return [];
  }
  const nodes = Array.from({ length: result.snapshotLength }, (_, index) => result.snapshotItem(index));
  const elements = new Set(nodes.map((node) => (isElement(node) ? node : node?.parentElement)));
  // `//` starts at the document whatever the context, and a path must not leave the part before it.
  return [...elements].filter(isElement).filter((element) => element !== root && root.contains(element));
}
