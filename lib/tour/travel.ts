import type { StepName } from '../wizard/types.js';
import { isAt, toAddress } from './address.js';
import type { Session } from './session.js';
import type { TourStep } from './types.js';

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
  isBack: boolean,
  signal: AbortSignal,
): Trip | undefined {
  const { journey, options, guard } = session;
  const { notes } = journey;
  const url = step.url ?? (isBack ? notes.pages?.[name] : undefined);
  const address = url ? toAddress(url, notes.base ?? location.href) : undefined;
  const leavesAt = performance.now() + (session.followsPageAct ? GRACE : 0);
  session.followsPageAct = false;

  function arrive(): 'arrived' {
    notes.sentAt = undefined;
    if (notes.pages) notes.pages[name] = location.origin + location.pathname;
    journey.save();
    return 'arrived';
  }
  if (!address || isAt(address)) return void arrive();

  let stage: 'waiting' | 'leaving' | 'left' = 'waiting';
  // The page's own navigation, such as a form's, must not be overtaken.
  addEventListener('beforeunload', () => (stage = 'leaving'), { signal });

  async function leave(to: URL): Promise<void> {
    stage = 'leaving';
    const { navigate } = options;
    const isRouted = navigate && to.origin === location.origin;
    if (!isRouted) notes.sentAt = Date.now();
    await journey.save();
    if (signal.aborted) return;
    if (!isRouted) return location.assign(to);
    await Promise.allSettled([guard(() => navigate(to.pathname + to.search + to.hash))]);
    stage = 'left';
  }

  return {
    address,
    check() {
      if (isAt(address)) return arrive();
      if (stage === 'waiting' && performance.now() >= leavesAt) leave(address);
      return stage === 'left' ? 'away' : 'travelling';
    },
  };
}
