import { isElement } from '../../dom/is-element.js';
import { ancestors, styleOf } from '../../dom/tree.js';
import { candidatesFor, describeTarget, findTarget } from '../../target/find/find.js';
import { toList } from '../../target/find/list.js';
import { isFaint, isVisible } from '../../target/find/visible.js';
import { boundsOf } from '../../target/measure/bounds.js';
import { areaOf, heightOf, intersect, widthOf } from '../../target/measure/box.js';
import { elementsAt } from '../../target/measure/covers.js';
import { boxOf, viewportOf } from '../../target/measure/measure.js';
import type { Target } from '../../target/types.js';
import type { TourStep } from '../../tour/types.js';
import type { StepProblem } from './protocol.js';
import { nameFor, suggest } from './suggest.js';

/** Where a target is probed, as shares of its width and height. It is covered when most are. */
const PROBES = [
  [0.5, 0.5],
  [0.25, 0.25],
  [0.75, 0.25],
  [0.25, 0.75],
  [0.75, 0.75],
] as const;

/** Every element that a target names, visible or not. */
const matchesOf = (target: Target): Element[] =>
  toList(target)
    .flatMap((single) => [
      ...((single as { matches?: () => Iterable<Element> }).matches?.() ?? candidatesFor(single)),
    ])
    .filter(isElement);

/** Whether an element draws over a point in its box. A list laid across a toolbar, say, does not. */
function isPainted(element: Element, x: number, y: number): boolean {
  const { shadowRoot } = element;
  const inside = shadowRoot?.firstElementChild ? elementsAt(x, y, shadowRoot.firstElementChild) : [];
  if (inside.some((inner) => inner.getRootNode() === shadowRoot && isPainted(inner, x, y))) return true;
  const { backgroundColor, backgroundImage, backdropFilter } = styleOf(element);
  const isClear =
    /^rgba.*, 0\)$|\/ 0\)$/.test(backgroundColor) && backgroundImage === 'none' && backdropFilter === 'none';
  return !isFaint(element) && (!isClear || element.matches('img,video,canvas,iframe,svg *,:modal'));
}

/** What lies over a target at a point, in its own document or in one around it. Even a clear thing stops a click. */
function coverAt(x: number, y: number, target: Element, takesClicks: boolean): Element | undefined {
  const family = ancestors(target);
  const viewpoints = new Map(family.map((element) => [element.getRootNode(), element]));
  for (const viewpoint of viewpoints.values()) {
    for (const above of elementsAt(x, y, viewpoint)) {
      // A field's own floating label is part of it.
      const isOwn = ancestors(above).some(
        (element) => element === target || (element as HTMLLabelElement).control === target,
      );
      if (isOwn || family.includes(above)) break;
      if (takesClicks || isPainted(above, x, y)) return above;
    }
  }
}

/** `isScrolledTo`: the tour has scrolled to it, as it does for the main target alone. */
export function targetProblem(
  target: Target,
  step: TourStep,
  isScrolledTo: boolean,
): StepProblem | undefined {
  const name = describeTarget(target);
  const element = findTarget(target);
  if (!element && !matchesOf(target).length) {
    return { kind: 'missing', reason: `${name} is missing`, suggestion: suggest(name, step.title ?? '') };
  }
  // A styled checkbox is a transparent input over a drawing of one.
  if (!element || (isFaint(element) && !element.matches('input,select')))
    return { kind: 'hidden', reason: `${name} is hidden` };

  const { visible: seen, covers = [] } = boundsOf(element, isScrolledTo ? step.region : undefined) ?? {};
  if (!seen) {
    if (!isScrolledTo || step.scroll === false) return;
    return covers.length
      ? { kind: 'covered', reason: `${name} is covered by a fixed or sticky element` }
      : { kind: 'hidden', reason: `${name} is hidden: it cannot be scrolled into view` };
  }
  // Probes pass through it, so what they meet may as well lie under it.
  if (styleOf(element).pointerEvents === 'none') return;
  const takesClicks = isScrolledTo && (step.hitTest ?? 'opaque') !== 'opaque';
  const over = PROBES.flatMap(
    ([x, y]) =>
      coverAt(seen.left + widthOf(seen) * x, seen.top + heightOf(seen) * y, element, takesClicks) ?? [],
  );
  if (over[0] && over.length > PROBES.length / 2)
    return { kind: 'covered', reason: `${name} is covered by ${nameFor(over[0])}` };
}

export function labelProblem(label: HTMLElement | undefined): StepProblem | undefined {
  const viewport = viewportOf(document.documentElement);
  const isOnScreen = (element: Element): boolean => {
    const box = boxOf(element);
    return areaOf(box) > 0 && areaOf(intersect(box, viewport)) > areaOf(box) * 0.99;
  };
  if (!label || ![label, ...label.querySelectorAll('button')].every(isOnScreen)) {
    return { kind: 'label', reason: 'the label is off screen' };
  }
}

/** A warning, if the selector that finds a target could as well mean other elements. */
export function ambiguityOf(target: Target): string | undefined {
  for (const single of toList(target)) {
    const { length } = matchesOf(single).filter(isVisible);
    if (length)
      return length > 1
        ? `${describeTarget(single)} has ${length} visible matches; the first is used`
        : undefined;
  }
}
