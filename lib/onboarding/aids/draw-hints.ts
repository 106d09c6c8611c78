import { Beacons } from '../../hints/beacons.js';
import { HintLabel } from '../../hints/label.js';
import type { Hint } from '../../hints/types.js';
import { guard } from '../../shared/guard.js';
import { createTour } from '../../tour/lazy.js';
import type { AidsHost } from '../aids-host.js';
import type { HintEntry } from '../types.js';
import { toHint } from './to-hint.js';
import { Words } from './words.js';

/** Gives beacons to just the hints that have these ids. */
export type ShowHints = (ids: ReadonlySet<string>) => void;

/** Gets the hints ready to show. A wrong one is reported, and the others go on. */
export async function drawHints(
  host: AidsHost,
  entries: readonly HintEntry[],
  dismiss: (id: string) => unknown,
): Promise<ShowHints> {
  const report = (thrown: unknown): void => host.report(thrown);
  const words = new Words(host);
  const hints = entries.flatMap((entry) => guard(() => toHint(entry, words), report) ?? []);
  const own = await words.loadOwn();
  const label = new HintLabel({
    createTour(options) {
      const tour = createTour(options);
      tour.on('error', ({ error }) => report(error));
      return tour;
    },
    labels: { ...own?.tour, ...own?.hints },
    onClose: ({ id }) => dismiss(id),
  });
  let due: ReadonlySet<string> = new Set();
  let beacons: Beacons | undefined;

  async function open(hint: Hint): Promise<void> {
    const { id, only } = hint;
    const tour = entries.find((entry) => entry.id === id)?.tour;
    host.emit({ type: 'hint-open', hint: id });
    // A listener may have changed the user.
    if (host.signal.aborted) return;
    if (!tour) await label.open(hint);
    else if (await host.start(tour, { only })) dismiss(id);
  }

  function stopWatching(): void {
    beacons?.destroy();
    beacons = undefined;
  }

  function show(ids: ReadonlySet<string>): void {
    if (label.hint && !ids.has(label.hint.id)) label.takeAway();
    const isSame = ids.size === due.size && [...ids].every((id) => due.has(id));
    if (isSame) return;
    due = ids;
    beacons ??= new Beacons({
      hints,
      name: own?.hints.beacon,
      isHidden: ({ id }) => !due.has(id),
      isOpen: () => !!label.hint,
      open: (hint) => open(hint).catch(report),
      onIdle: stopWatching,
    });
    beacons.refresh();
  }

  host.signal.addEventListener('abort', () => {
    label.takeAway();
    stopWatching();
  });
  return show;
}
