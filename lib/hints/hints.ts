import { quote, usageError } from '../shared/errors.js';
import type { ProgressStorage } from '../shared/store.js';
import { createTicks } from '../shared/stored-set.js';
import { findTarget } from '../target/find/find.js';
import type { Target } from '../target/types.js';
import { watch } from '../target/watch.js';
import { checkOptions } from '../tour/check.js';
import { createTour } from '../tour/tour.js';
import type { StepOptions, Tour } from '../tour/types.js';
import { toRecords } from '../wizard/route.js';
import type { StepName } from '../wizard/types.js';
import { createBeacon } from './beacon.js';

/** A beacon, and what it opens: a label made of its step options, or with `only` a part of the tour. */
export interface Hint extends StepOptions {
  /** Its name in storage. */
  id: string;
  /** What the beacon sits on. */
  target: Target;
  /** The steps of `tour` to play, in place of a label. */
  only?: readonly StepName[];
}

/** What `createHints` takes. */
export interface HintsOptions {
  /** Names the set in storage. @default none: dismissals last as long as the page */
  id?: string;
  /** The hints. */
  hints: readonly Hint[];
  /** The tour that a hint's `only` plays from. */
  tour?: Pick<Tour, 'start'>;
  /** @default localStorage */
  storage?: ProgressStorage;
  /** The words: a beacon's name, with `{title}`, and the label's buttons. @default 'Hint: {title}', 'Got it', 'Close' */
  labels?: { beacon?: string; done?: string; close?: string };
}

/** A set of hints on the page. */
export interface Hints {
  /** The ids of those dismissed. */
  readonly dismissed: ReadonlySet<string>;
  /** Opens one, as a press on its beacon does. */
  open(id: string): Promise<boolean>;
  /** Takes one away for good. */
  dismiss(id: string): Promise<void>;
  /** Brings them all back. */
  reset(): Promise<void>;
  /** Takes them off the page. */
  destroy(): void;
}

/** Puts a pulsing beacon on each hint's target, until the person has opened and dismissed it. */
export function createHints({ id, hints, tour, storage, labels = {} }: HintsOptions): Hints {
  toRecords(hints);
  for (const hint of hints) {
    checkOptions(hint, `hint ${quote(hint.id)}`);
    if (!hint.id || !hint.target) throw usageError(`hint ${quote(hint.id)} needs an "id" and a "target".`);
    if (hint.only && !tour) throw usageError(`hint ${quote(hint.id)} has "only", which needs a "tour".`);
  }
  const { beacon: beaconName = 'Hint: {title}', done = 'Got it', close = 'Close' } = labels;
  const ending = new AbortController();
  const entries = hints.map((hint) => {
    const name = beaconName.replace('{title}', () => hint.title ?? hint.id);
    return {
      hint,
      beacon: createBeacon(name, () => open(hint.id)),
      element: undefined as Element | undefined,
    };
  });
  const watcher = watch(draw, ending.signal);
  const ticks = createTicks(id && `footlight-hints:${id}`, storage, () => {
    watcher.observe([]);
    watcher.wake();
  });
  const reported = new Set<Hint>();
  let label: { id: string; tour: Tour } | undefined;

  /** A target that throws is reported once, and must not take the other beacons with it. */
  function find({ hint, element }: (typeof entries)[number]): Element | undefined {
    try {
      return findTarget(hint.target, element);
    } catch (thrown) {
      if (!reported.has(hint)) console.error(thrown);
      reported.add(hint);
    }
  }

  function draw(): boolean {
    // A beacon would shine through a tour's hole, and compete with its label.
    const isTouring = label?.tour.state.status === 'active' || !!document.querySelector('footlight-tour');
    const writes = entries.map((entry) => {
      entry.element = ticks.names.has(entry.hint.id) ? undefined : find(entry);
      return entry.beacon.measure(isTouring ? undefined : entry.element);
    });
    watcher.observe(entries.flatMap(({ element }) => element ?? []));
    return writes.filter((write) => write()).length > 0;
  }

  function hintNamed(name: string): Hint {
    const hint = hints.find((candidate) => candidate.id === name);
    if (!hint) throw usageError(`unknown hint ${quote(name)}.`);
    return hint;
  }

  async function open(name: string): Promise<boolean> {
    const hint = hintNamed(name);
    if (ending.signal.aborted) return false;
    if (hint.only && tour) {
      const hasStarted = await tour.start({ only: hint.only });
      if (hasStarted) await ticks.set(name, true);
      return hasStarted;
    }
    label?.tour.destroy();
    const opened = createTour({
      steps: [hint],
      defaults: {
        overlay: false,
        hitTest: 'defer',
        progress: false,
        buttons: ['next', 'close'],
        ifMissing: 'stop',
      },
      labels: { done, close },
    });
    label = { id: name, tour: opened };
    opened.on('complete', () => ticks.set(name, true));
    opened.on('stop', ({ reason }) => /close|escape/.test(reason) && ticks.set(name, true));
    return opened.start();
  }

  return {
    dismissed: ticks.names,
    open,
    async dismiss(name) {
      hintNamed(name);
      if (label?.id === name) label.tour.stop();
      await ticks.set(name, true);
    },
    reset: ticks.clear,
    destroy() {
      ending.abort();
      label?.tour.destroy();
      for (const { beacon } of entries) beacon.host.remove();
    },
  };
}
