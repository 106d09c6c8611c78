import { scrollToTarget } from '../target/scroll-to-target.js';
import type { ChangeReason, StepName } from '../wizard/types.js';
import { createStage } from './run/renderer.js';
import { startVisit, type Visit } from './run/step-runner.js';
import type { Session } from './session.js';

/** Returns the function that puts the current step on screen, in place of the one before. */
export function createPresenter(session: Session): (reason: ChangeReason) => void {
  const { signal } = session;
  const missed = new Set<StepName>();
  let visit: Visit | undefined;
  const stage = createStage(session, () => !!visit?.update());
  signal.addEventListener('abort', () => visit?.end());
  // Turning a phone can put the target off screen.
  const revealAgain = (): void => session.showing?.targets.slice(0, 1).forEach(scrollToTarget);
  matchMedia('(orientation: portrait)').addEventListener('change', revealAgain, { signal });

  return (reason) => {
    visit?.end();
    if (reason === 'start') missed.clear();
    visit = startVisit(session, stage, reason, missed);
    visit.update();
  };
}
