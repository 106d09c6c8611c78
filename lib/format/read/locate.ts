import { type Finding, pathToText, positionsIn } from '../fault.js';
import { MAX_FAULTS } from '../limits.js';
import type { TourFault } from '../types.js';
import type { Places } from './read-json.js';

/** A text, and where each of its values is. */
export interface Written {
  text: string;
  places: Places;
}

/** The paths of some findings, as a tree. */
interface Branch {
  /** The number of the value that it leads to. */
  place?: number;
  children: Map<string | number, Branch>;
}

/** Finds the places of all paths in one pass. Of a repeated name, the last counts. */
function treeOf(findings: Finding[], { holders, keys }: Places): Branch {
  const root: Branch = { children: new Map() };
  for (const { path } of findings) {
    let branch = root;
    for (const key of path) {
      if (!branch.children.has(key)) branch.children.set(key, { children: new Map() });
      branch = branch.children.get(key) as Branch;
    }
  }
  const branches = new Map<number | undefined, Branch>();
  for (let place = 0; place < keys.length; place++) {
    const branch = place ? branches.get(holders[place])?.children.get(keys[place] ?? '') : root;
    if (!branch) continue;
    branch.place = place;
    branches.set(place, branch);
  }
  return root;
}

/** Where a path leads; for something missing, where its holder is. */
function offsetOf(
  root: Branch,
  { path, isInKey }: Finding,
  { holders, offsets, keyOffsets }: Places,
): number {
  let branch = root;
  for (const key of path) {
    const child = branch.children.get(key);
    if (!child?.place || holders[child.place] !== branch.place) return offsets[branch.place ?? 0] ?? 0;
    branch = child;
  }
  return (isInKey ? keyOffsets : offsets)[branch.place ?? 0] ?? 0;
}

/** Gives findings their places, and for text puts them in its order. */
export function locate(findings: Finding[], written: Written | undefined): TourFault[] {
  const listed = findings.slice(0, MAX_FAULTS + 1);
  if (!written) return listed.map(({ path, message }) => ({ path: pathToText(path), message }));
  const tree = treeOf(listed, written.places);
  const positionOf = positionsIn(written.text);
  return listed
    .map((finding) => ({ ...finding, offset: finding.offset ?? offsetOf(tree, finding, written.places) }))
    .sort((a, b) => a.offset - b.offset)
    .map(({ path, offset, message }) => ({ path: pathToText(path), ...positionOf(offset), message }));
}
