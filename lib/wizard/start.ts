import type { MaybePromise } from '../shared/types.js';
import type { Core } from './core.js';
import { coreOf } from './core-of.js';
import type { StartDecision } from './memory.js';
import { toProgress } from './progress.js';
import { planRoute } from './route.js';
import { runMove, runPending, withMove } from './run-move.js';
import type { StartOptions } from './types.js';

/** A kind of start. */
export interface StartRule {
  /** Two starts of the same kind and options are one move asked for twice. */
  kind: string;
  /** Runs as the first part of the move. `signal` aborts when another move takes over. */
  decide(signal: AbortSignal): MaybePromise<StartDecision>;
}

export async function startWizard(
  wizard: object,
  { from, only }: StartOptions,
  { kind, decide }: StartRule,
): Promise<boolean> {
  const core = coreOf(wizard);
  // A wrong name rejects here, before it can abort anything.
  const fresh = planRoute(core.records, from, only);
  // A start that names its step goes round the locks that are there already.
  const order = fresh.only ?? core.model.all;
  for (const record of order.slice(0, fresh.current ? order.indexOf(fresh.current) : 0))
    record.isLocked = false;
  return runPending(core, `${kind} ${from} ${only}`, async (pending) => {
    const decision = await decide(pending.signal);
    if (decision.kind === 'refuse' || pending.signal.aborted) return false;
    return withMove(core, pending, (move) => {
      if (decision.data) core.model.data = { ...core.model.data, ...decision.data };
      return decision.kind === 'resume' ? move.resume(decision.progress) : move.start(fresh);
    });
  });
}

/** With `persist`, a wizard's first start brings the stored data back, and goes on from the stored place unless it names one. */
export async function decideFromMemory<Data>(
  { memory, model }: Core<Data>,
  { from, only }: StartOptions,
): Promise<StartDecision> {
  if (!memory || (model.current && memory.hasRead)) return { kind: 'fresh' };
  const { progress, data } = (await memory.read()) ?? {};
  return progress && from === undefined && !only
    ? { kind: 'resume', progress, data }
    : { kind: 'fresh', data };
}

/** Starts an ended wizard again where it was, or an idle one at its beginning. */
export function reopen(wizard: object): Promise<boolean> {
  const core = coreOf(wizard);
  const progress = toProgress(core);
  if (!progress) return core.wizard.start();
  return runMove(core, 'reopen', (move) => move.resume(progress));
}
