/** The root, and every open shadow root below it but the tour's own. */
function* rootsIn(root: ParentNode): Iterable<ParentNode> {
  yield root;
  for (const { shadowRoot, localName } of root.querySelectorAll('*')) {
    if (shadowRoot && localName !== 'footlight-tour') yield* rootsIn(shadowRoot);
  }
}

/** The matches of a CSS selector, in shadow roots too. */
export function* byPiercing(root: ParentNode, css: string): Iterable<Element> {
  for (const inner of rootsIn(root)) yield* inner.querySelectorAll(css);
}
