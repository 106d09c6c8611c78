import { quote, usageError } from '../shared/errors.js';
import { createStoredSet } from '../shared/stored-set.js';
import { checkOptions } from '../tour/check.js';
import { createTour } from '../tour/eager.js';
import { toRecords } from '../wizard/route.js';
import { Beacons } from './beacons.js';
import { HintLabel } from './label.js';
import type { Hint, Hints, HintsOptions } from './types.js';

/** Puts a pulsing beacon on each hint's target, until the person has opened and dismissed it. */
export function createHints(options: HintsOptions): Hints {
  const { id, hints, tour, labels = {} } = options;
  toRecords(hints);
  for (const hint of hints) {
    checkOptions(hint, `hint ${quote(hint.id)}`);
    if (!hint.id || !hint.target) throw usageError(`hint ${quote(hint.id)} needs an "id" and a "target".`);
    if (hint.only && !tour) throw usageError(`hint ${quote(hint.id)} has "only", which needs a "tour".`);
  }
  const label = new HintLabel({ createTour, labels, onClose: (hint) => dismissed.set(hint.id, true) });
  let isDestroyed = false;
  const dismissed = createStoredSet(id && `footlight-hints:${id}`, options, () => beacons.refresh());
  const beacons = new Beacons({
    hints,
    name: labels.beacon,
    isHidden: (hint) => dismissed.names.has(hint.id),
    isOpen: () => !!label.hint,
    open: (hint) => open(hint.id),
  });

  function hintNamed(name: string): Hint {
    const hint = hints.find((candidate) => candidate.id === name);
    if (!hint) throw usageError(`unknown hint ${quote(name)}.`);
    return hint;
  }

  async function open(name: string): Promise<boolean> {
    const hint = hintNamed(name);
    if (isDestroyed) return false;
    if (hint.only && tour) {
      const hasStarted = await tour.start({ only: hint.only });
      if (hasStarted) await dismissed.set(name, true);
      return hasStarted;
    }
    return label.open(hint);
  }

  return {
    dismissed: dismissed.names,
    open,
    async dismiss(name) {
      hintNamed(name);
      if (label.hint?.id === name) label.close();
      await dismissed.set(name, true);
    },
    reset: dismissed.clear,
    destroy() {
      isDestroyed = true;
      label.takeAway();
      beacons.destroy();
    },
  };
}
