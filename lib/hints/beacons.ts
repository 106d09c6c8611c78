import { focusedElement } from '../dom/tree.js';
import type { Cleanup } from '../shared/types.js';
import { findTarget } from '../target/find/find.js';
import { PageWatcher } from '../target/watch.js';
import { createBeacon, type Spot, spotOf } from './beacon.js';
import { BeaconLayer } from './beacon-layer.js';
import type { Hint } from './types.js';

export interface BeaconsOptions {
  hints: readonly Hint[];
  /** A beacon's accessible name, with `{title}`. */
  name: string | undefined;
  isHidden(hint: Hint): boolean;
  /** A hint's own label is open, perhaps where a search of the document does not find it. */
  isOpen(): boolean;
  open(hint: Hint): Promise<unknown>;
  /** Every hint is hidden and focus is back, so nothing is lost by `destroy`. */
  onIdle?(): void;
}

type SpotsByHolder = Map<Spot['holder'], [Spot, ...Spot[]]>;

interface PlacedHint {
  hint: Hint;
  beacon: HTMLElement;
  element?: Element | undefined;
  hasThrown?: boolean;
}

/** Focuses any element, also one that takes no focus by itself. Returns what takes away the attribute that this needs. */
function lendFocus(element: HTMLElement): Cleanup {
  const needsIndex = element.tabIndex < 0 && !element.hasAttribute('tabindex');
  if (needsIndex) element.tabIndex = -1;
  element.focus({ preventScroll: true });
  return () => needsIndex && element.removeAttribute('tabindex');
}

/** Keeps a beacon on each hint's target, while no tour is on screen. */
export class Beacons {
  readonly #ending = new AbortController();
  readonly #watcher = new PageWatcher({ full: () => this.#draw() }, this.#ending.signal);
  readonly #placed: PlacedHint[];
  readonly #layers = new Map<Spot['holder'], BeaconLayer>();
  /** Undoes `lendFocus`, once the tour that a beacon opened has ended and focus has moved on. */
  #lent: { element: Element; undo: Cleanup; isOpening: boolean } | undefined;

  constructor(private readonly options: BeaconsOptions) {
    this.#placed = options.hints.map((hint) => {
      const name = (options.name ?? 'Hint: {title}').replace('{title}', () => hint.title ?? hint.id);
      const placed: PlacedHint = {
        hint,
        beacon: createBeacon(name, (hadFocus) => this.#onPress(placed, hadFocus)),
      };
      return placed;
    });
  }

  /** Looks at the page again. Nothing shows before the first call. */
  refresh(): void {
    this.#watcher.observe([]);
    this.#watcher.wake();
  }

  destroy(): void {
    this.#ending.abort();
    this.#lent?.undo();
    this.#show(new Map());
  }

  async #onPress({ hint, element }: PlacedHint, hadFocus: boolean): Promise<void> {
    this.#lent?.undo();
    // The beacon is about to go, so the target is where focus comes back to.
    const lent =
      hadFocus && element ? { element, undo: lendFocus(element as HTMLElement), isOpening: true } : undefined;
    this.#lent = lent;
    try {
      await this.options.open(hint);
    } finally {
      if (lent) lent.isOpening = false;
      this.#watcher.wake();
    }
  }

  #draw(): boolean {
    // A beacon would shine through a tour's hole, and compete with its label or with the editor.
    const isTouring = this.options.isOpen() || !!document.querySelector('footlight-tour,footlight-editor');
    const byHolder: SpotsByHolder = new Map();
    for (const layer of this.#layers.values()) layer.standAside();
    for (const placed of this.#placed) {
      placed.element = this.options.isHidden(placed.hint) ? undefined : this.#find(placed);
      const spot = !isTouring && placed.element && spotOf(placed.beacon, placed.element);
      if (!spot) continue;
      if (byHolder.has(spot.holder)) byHolder.get(spot.holder)?.push(spot);
      else byHolder.set(spot.holder, [spot]);
    }
    this.#watcher.observe(this.#placed.flatMap(({ element }) => element ?? []));
    if (!isTouring && this.#lent?.isOpening === false && focusedElement() !== this.#lent.element) {
      this.#lent.undo();
      this.#lent = undefined;
    }
    const { isHidden, onIdle } = this.options;
    if (!this.#lent && this.#placed.every(({ hint }) => isHidden(hint))) onIdle?.();
    return this.#show(byHolder);
  }

  /** Returns whether a beacon has come, gone or moved. */
  #show(byHolder: SpotsByHolder): boolean {
    // A new layer comes above a dialog that has opened again meanwhile.
    const unused = [...this.#layers].filter(([holder]) => !byHolder.has(holder));
    for (const [holder, { host }] of unused) {
      host.remove();
      this.#layers.delete(holder);
    }
    const moves = [...byHolder].map(([holder, spots]) => {
      const layer = this.#layers.get(holder) ?? new BeaconLayer();
      this.#layers.set(holder, layer);
      return layer.show(spots);
    });
    return unused.length > 0 || moves.includes(true);
  }

  /** A target that throws is reported once, and must not take the other beacons with it. */
  #find(placed: PlacedHint): Element | undefined {
    try {
      return findTarget(placed.hint.target, placed.element);
    } catch (thrown) {
      if (!placed.hasThrown) console.error(thrown);
      placed.hasThrown = true;
    }
  }
}
