// Whether the targets of entries are in sight. Only `import()` may lead to it, since most onboardings have none.
import { hasLayout } from '../dom/layout.js';
import { interiorOf } from '../dom/tree.js';
import { compileSelector } from '../format/selectors/compile.js';
import { guard } from '../shared/guard.js';
import type { Cleanup } from '../shared/types.js';
import { candidatesFor } from '../target/find/find.js';
import { toList } from '../target/find/list.js';
import { queryAll } from '../target/find/selector.js';
import { partsOf } from '../target/find/selector-syntax.js';
import { isFaint, isVisible } from '../target/find/visible.js';
import { areaOf, intersect } from '../target/measure/box.js';
import { clipsOf } from '../target/measure/clips.js';
import { seenBoxOf } from '../target/measure/measure.js';
import type { SingleTarget } from '../target/types.js';
import { observeChanges } from '../target/watch.js';
import type { TourEntry } from './types.js';

/** While the page changes, it is searched once in this many ms. */
const REST = 150;

function isInSight(element: Element): boolean {
  if (!isVisible(element) || isFaint(element)) return false;
  if (!hasLayout()) return true;
  let shown = seenBoxOf(element);
  for (const clip of clipsOf(element)) shown &&= intersect(shown, clip.box());
  return !!shown && areaOf(shown) > 0;
}

/** An element from each shadow root and frame that a selector enters, since their changes are not the document's. */
function insidesOf(single: SingleTarget): Element[] {
  const parts = typeof single === 'string' ? partsOf(single) : [];
  return parts
    .slice(1)
    .flatMap((_, at) => [...queryAll(parts.slice(0, at + 1))])
    .flatMap((host) => interiorOf(host)?.firstElementChild ?? []);
}

export class Sight {
  readonly #targets = new Map<TourEntry, SingleTarget[]>();
  /** The last answer for each entry, and the elements in whose roots it may change. */
  readonly #looks = new Map<TourEntry, { isSeen: boolean; near: Element[] }>();
  #watched: readonly TourEntry[] = [];
  #stopObserving: Cleanup | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly onChange: () => void,
    private readonly report: (thrown: unknown) => void,
    private readonly signal: AbortSignal,
  ) {
    signal.addEventListener('abort', () => this.watch([]));
  }

  has(entry: TourEntry): boolean {
    const look = guard(() => {
      const targets =
        this.#targets.get(entry) ??
        toList(entry.target).map((single) => (typeof single === 'string' ? compileSelector(single) : single));
      this.#targets.set(entry, targets);
      const found = [...candidatesFor(targets)].filter((element) => !!element);
      return { isSeen: found.some(isInSight), near: [...found.slice(0, 1), ...targets.flatMap(insidesOf)] };
    }, this.report) ?? { isSeen: false, near: [] };
    this.#looks.set(entry, look);
    return look.isSeen;
  }

  /** Calls `onChange` when what `has` has last said of one of these is no longer true. */
  watch(entries: readonly TourEntry[]): void {
    this.#watched = this.signal.aborted ? [] : entries;
    this.#stopObserving?.();
    const near = entries.flatMap((entry) => this.#looks.get(entry)?.near ?? []);
    this.#stopObserving = this.#watched.length ? observeChanges(near, this.#lookSoon) : undefined;
  }

  readonly #lookSoon = (): void => {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      if (this.#watched.some((entry) => this.#looks.get(entry)?.isSeen !== this.has(entry))) this.onChange();
      else this.watch(this.#watched);
    }, REST);
  };
}
