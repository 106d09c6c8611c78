import { isElement } from '../../dom/is-element.js';
import { textSizeApartFromRoot } from '../../dom/page-text.js';
import { ancestors, styleOf } from '../../dom/tree.js';
import type { Measurements, Overlay } from '../../overlay/overlay.js';
import { trackBounds } from '../../target/measure/bounds.js';
import { areaOf, intersect, rectOf } from '../../target/measure/box.js';
import { zoomOf } from '../../target/measure/measure.js';
import { pinchOf, usableScreen } from '../../target/measure/screen.js';
import { typingBoxOf } from '../../target/measure/typing.js';
import { hasBackground } from '../../target/popups/panels.js';
import type { Region } from '../../target/types.js';
import type { Popup } from './popups/popups.js';

/** What is to have a hole. */
export interface Lit extends Pick<Measurements, 'keepsSide'> {
  targets: readonly Element[];
  /** The part of the first target to light. */
  region: Region | undefined;
  popups: readonly Popup[];
  /** Those that the label itself has opened. */
  overLabel: readonly Popup[];
  /** The field that the person types in. */
  field: Element | undefined;
}

export interface TrackedPage {
  isRightToLeft: boolean;
  /** All of a frame's reading of the page. It gives nothing when a target has lost its box. */
  measure(): Measurements | undefined;
}

/** Padding around a card would show scraps of the page behind it. A hover menu needs it, to bridge the gap to its opener. */
const ownRadiusOf = ({ element, kind }: Popup, isOverLabel: boolean): number | undefined =>
  isOverLabel || (kind === 'pressed' && hasBackground(element))
    ? Number.parseFloat(styleOf(element).borderTopLeftRadius) || 0
    : undefined;

/** Reads what seldom changes around the overlay and its targets, so that each frame has only their boxes to read. */
export function trackPage(
  { host, layer }: Pick<Overlay, 'host' | 'layer'>,
  { targets: elements, region, popups, overLabel, field, keepsSide }: Lit,
  reservedHeight: () => number,
): TrackedPage {
  const surroundings = [host, ancestors(elements[0])[1]].filter(isElement);
  const isRightToLeft = surroundings.some((element) => styleOf(element).direction === 'rtl');
  const zoom = zoomOf(ancestors(host)[1] ?? document.body);
  const panels = popups.map(({ element }) => element);
  const trackers = [...elements, ...panels].map((element, at) =>
    trackBounds(element, at || !elements.length ? undefined : region, panels),
  );
  const traits = popups.map((popup) => {
    const isOverLabel = overLabel.includes(popup);
    return { isOverLabel, ownRadius: ownRadiusOf(popup, isOverLabel) };
  });
  const textSize = textSizeApartFromRoot();
  return {
    isRightToLeft,
    measure() {
      const bounds = trackers.flatMap((measureBounds) => measureBounds() ?? []);
      if (bounds.length < trackers.length) return;
      const lit = {
        targets: bounds.slice(0, elements.length),
        popups: bounds.slice(elements.length).map((one, at) => ({ ...one, ...traits[at] })),
      };
      const seen = usableScreen();
      const typed = field && intersect(typingBoxOf(field), seen);
      const screen = {
        viewport: rectOf({ ...seen, bottom: seen.bottom - reservedHeight() }),
        pinch: pinchOf(),
        typing: typed && areaOf(typed) ? rectOf(typed) : undefined,
      };
      const { x, y } = layer.getBoundingClientRect();
      return { ...lit, ...screen, keepsSide, textSize, origin: [x, y], zoom, isRightToLeft };
    },
  };
}
