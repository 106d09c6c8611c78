// A scripted click goes straight to its element, so the command must ask whether a person's could.
import { focusOnPage } from '../../actions/focus.js';
import type { ActionContext, ActionGuard } from '../../actions/perform.js';
import { whenReady } from '../../actions/ready.js';
import { ancestors } from '../../dom/tree.js';
import { findTarget } from '../../target/find/find.js';
import type { Target } from '../../target/types.js';
import type { Action } from '../../tour/action-types.js';
import { targetProblem } from './diagnose.js';

export const LOOK_INTERVAL = 50;

export const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

const isWithin = (element: Element | undefined, container: Element | undefined): boolean =>
  !!element && !!container && ancestors(element).includes(container);

/** Whether an action would use one of these targets, or a part of one, by whatever name. */
export function usesAny(action: Action, context: ActionContext, targets: Target[]): boolean {
  const target = action.target ?? context.target;
  if (!target || action.do === 'wait' || action.do === 'scroll') return false;
  const element = findTarget(target);
  const isPart = (other: Target): boolean => isWithin(element, findTarget(other));
  return targets.some((other) => other === target || isPart(other));
}

/** Waits until nothing is drawn over what an action aims at. Else throws the reason. */
async function whenUncovered(action: Action, aim: Target, context: ActionContext): Promise<void> {
  const deadline = performance.now() + context.timeout;
  const region = action.target ? undefined : context.region;
  const usesKeys = action.do === 'type' || action.do === 'press';
  for (;;) {
    const element = await whenReady(aim, context, true, region);
    // Keys reach a field that has focus, even under the list that it has opened.
    if (usesKeys && isWithin(focusOnPage(context.input), element)) return;
    const problem = targetProblem(aim, region ? { region } : {}, true);
    if (problem?.kind !== 'covered') return;
    if (performance.now() > deadline) throw new Error(problem.reason);
    await context.idle(LOOK_INTERVAL);
  }
}

/** Refuses an action on a page of any other origin than these, or through a cover. */
export const guardActions =
  (origins: readonly string[]): ActionGuard =>
  async (action, aim, context) => {
    const { origin } = location;
    if (!origins.includes(origin))
      throw new Error(`the page is on another origin than --url. To act there, add --allow-origin ${origin}`);
    if (aim) await whenUncovered(action, aim, context);
  };
