import { type Node, parseTree } from 'jsonc-parser';
import { type Finding, pathToText, positionsIn } from './fault.js';
import { MAX_FAULTS } from './limits.js';
import type { TourFault } from './types.js';

/** Where a path leads; for something missing, where its holder is. Of a repeated name, the last counts. */
function offsetOf(root: Node | undefined, { path, isInKey }: Finding): number {
  let node = root;
  for (const key of path) {
    const child =
      typeof key === 'number'
        ? node?.children?.[key]
        : node?.children?.findLast((property) => property.children?.[0]?.value === key)?.children?.[1];
    if (!child) return node?.offset ?? 0;
    node = child;
  }
  return (isInKey ? node?.parent : node)?.offset ?? 0;
}

/** Gives findings their places, and for text puts them in its order. */
export function locate(findings: Finding[], text: string | undefined): TourFault[] {
  const listed = findings.slice(0, MAX_FAULTS + 1);
  if (text === undefined) return listed.map(({ path, message }) => ({ path: pathToText(path), message }));
  // A text that is too deep to read has offsets for all its findings, so it is never parsed here.
  const tree = listed.some(({ offset }) => offset === undefined) ? parseTree(text) : undefined;
  const positionOf = positionsIn(text);
  return listed
    .map((finding) => ({ ...finding, offset: finding.offset ?? offsetOf(tree, finding) }))
    .sort((a, b) => a.offset - b.offset)
    .map(({ path, offset, message }) => ({ path: pathToText(path), ...positionOf(offset), message }));
}
