import type { ChangeReason, StepName } from '../../wizard/types.js';
import { isAt, toAddress } from '../address.js';
import type { Session } from '../session.js';
import type { TourStep } from '../types.js';

/** After an act on the page, the page gets this many ms to go to the step's address by itself. */
const GRACE = 1000;

/** The way to a step's page. */
export interface Trip {
  address: URL;
  /** Looks again. `away` means that no navigation is under way that could still arrive. */
  check(): 'arrived' | 'travelling' | 'away';
}

/** The trip that a step needs, if the person is not on its page. It is given up when `signal` aborts. */
export function tripTo(
  session: Session,
  step: TourStep,
  name: StepName,
  reason: ChangeReason,
  signal: AbortSignal,
): Trip | undefined {
  const { journey, options, guard } = session;
  const { notes } = journey;
  const url = step.url ?? (reason === 'back' ? notes.pages?.[name] : undefined);
  const address = url ? toAddress(url, notes.base ?? location.href) : undefined;
  const { followsPageAct } = session;
  const leavesAt = performance.now() + (followsPageAct ? GRACE : 0);
  session.followsPageAct = false;
  if (!followsPageAct) session.unloadsBy = 0;
  if (reason !== 'start') notes.sentAt = undefined;
  if (!address || isAt(address)) return;

  let stage: 'waiting' | 'leaving' | 'left' = 'waiting';

  async function leave(to: URL): Promise<void> {
    stage = 'leaving';
    const { navigate } = options;
    notes.sentAt = Date.now();
    await journey.save();
    if (signal.aborted) return;
    if (!navigate || to.origin !== location.origin) return location.assign(to);
    await Promise.allSettled([guard(() => navigate(to.pathname + to.search + to.hash))]);
    stage = 'left';
  }

  return {
    address,
    check() {
      if (isAt(address)) return 'arrived';
      // The page's own navigation, such as a form's, must not be overtaken.
      if (stage === 'waiting' && performance.now() >= Math.max(leavesAt, session.unloadsBy)) leave(address);
      return stage === 'left' ? 'away' : 'travelling';
    },
  };
}
