import type { TourStep } from '../tour/types.js';
import { usesPage } from './persons-acts.js';
import { checkActions } from './script.js';

/** By their lists of actions, which outlast a copy of the step. */
const opened = new WeakSet<object>();

/** Whether a step lets clicks through only so that the person can do its actions. Its author has set no rule for moving on. */
export const isOpenedForActions = ({ actions, hitTest }: TourStep): boolean =>
  hitTest === 'defer' && !!actions && opened.has(actions);

/** Checks a demo's steps, and gives those with actions a demo's defaults. */
export function adoptSteps(steps: readonly TourStep[]): readonly TourStep[] {
  steps.forEach(checkActions);
  for (const step of steps) {
    const { actions, hitTest, advanceOn, onTap } = step;
    // Passing a step with actions in silence would leave the app wrong for all that follows.
    if (actions?.length) step.ifMissing ??= 'center';
    if (!actions?.some(usesPage) || hitTest || advanceOn || onTap) continue;
    step.hitTest = 'defer';
    step.actions = [...actions];
    opened.add(step.actions);
  }
  return steps;
}
