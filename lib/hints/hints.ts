import { quote, usageError } from '../shared/errors.js';
import { createStoredSet } from '../shared/stored-set.js';
import { checkOptions } from '../tour/check.js';
import { createTour } from '../tour/eager.js';
import type { Tour, TourOptions } from '../tour/types.js';
import { toRecords } from '../wizard/route.js';
import { Beacons } from './beacons.js';
import type { Hint, Hints, HintsOptions } from './types.js';

/** A hint's label is a tour of one step, which leaves the page undimmed. */
const LABEL_DEFAULTS: TourOptions['defaults'] = {
  overlay: false,
  hitTest: 'defer',
  progress: false,
  buttons: ['next', 'close'],
  ifMissing: 'stop',
};

/** Puts a pulsing beacon on each hint's target, until the person has opened and dismissed it. */
export function createHints(options: HintsOptions): Hints {
  const { id, hints, tour, labels = {} } = options;
  toRecords(hints);
  for (const hint of hints) {
    checkOptions(hint, `hint ${quote(hint.id)}`);
    if (!hint.id || !hint.target) throw usageError(`hint ${quote(hint.id)} needs an "id" and a "target".`);
    if (hint.only && !tour) throw usageError(`hint ${quote(hint.id)} has "only", which needs a "tour".`);
  }
  const { beacon: beaconName = 'Hint: {title}', done = 'Got it', close = 'Close' } = labels;
  let label: { id: string; tour: Tour } | undefined;
  let isDestroyed = false;
  const dismissed = createStoredSet(id && `footlight-hints:${id}`, options, () => beacons.refresh());
  const beacons = new Beacons({
    hints,
    name: beaconName,
    isDismissed: (hint) => dismissed.names.has(hint.id),
    isOpen: () => label?.tour.state.status === 'active',
    open: (hint) => open(hint.id),
  });

  function hintNamed(name: string): Hint {
    const hint = hints.find((candidate) => candidate.id === name);
    if (!hint) throw usageError(`unknown hint ${quote(name)}.`);
    return hint;
  }

  function takeLabelAway(): void {
    const shown = label?.tour;
    label = undefined;
    shown?.destroy();
  }

  async function open(name: string): Promise<boolean> {
    const hint = hintNamed(name);
    if (isDestroyed) return false;
    if (hint.only && tour) {
      const hasStarted = await tour.start({ only: hint.only });
      if (hasStarted) await dismissed.set(name, true);
      return hasStarted;
    }
    takeLabelAway();
    const opened = createTour({
      steps: [hint],
      defaults: LABEL_DEFAULTS,
      labels: { done, close },
    });
    label = { id: name, tour: opened };
    opened.on('complete', () => dismissed.set(name, true));
    // A label's own button closes it with `stop()`.
    const isClosed = (reason: string): boolean => /close|escape|api/.test(reason) && label?.tour === opened;
    opened.on('stop', ({ reason }) => isClosed(reason) && dismissed.set(name, true));
    return opened.start();
  }

  return {
    dismissed: dismissed.names,
    open,
    async dismiss(name) {
      hintNamed(name);
      if (label?.id === name) label.tour.stop();
      await dismissed.set(name, true);
    },
    reset: dismissed.clear,
    destroy() {
      isDestroyed = true;
      takeLabelAway();
      beacons.destroy();
    },
  };
}
