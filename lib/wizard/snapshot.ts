import { isEnabled, type Route, type StepRecord } from './route.js';
import type { StepState, WizardState } from './types.js';

/** All that a wizard holds. Its state and progress are derived from this. */
export interface Model<Data> extends Route<Data> {
  all: StepRecord<Data>[];
  status: WizardState['status'];
  data: Data;
  /** What was passed to the move that led to the current step. */
  payload?: unknown;
  linear?: boolean | undefined;
  /** What a hook of the last move threw. */
  failure?: Error | undefined;
}

export const playOrder = <Data>(model: Model<Data>): StepRecord<Data>[] => model.only ?? model.all;

/** The steps being played. The current one stays among them even when its `when` stops holding. */
export const includedSteps = <Data>(model: Model<Data>): StepRecord<Data>[] =>
  playOrder(model).filter((record) => record.applies || record === model.current);

/** The steps that `position` and `count` speak of. */
export const countedSteps = <Data>(model: Model<Data>): StepRecord<Data>[] =>
  includedSteps(model).filter((record) => !record.isAbsent || record === model.current);

/** The earliest lock before `record`, in an order of play. */
export function lockBefore<Data>(
  order: StepRecord<Data>[],
  record: StepRecord<Data> | undefined,
): StepRecord<Data> | undefined {
  const at = record ? order.indexOf(record) : -1;
  return order.find(({ isLocked, applies }, index) => isLocked && applies && index < at);
}

/** The lock that the wizard is past, and so has to return to. */
export const lockBehind = <Data>(model: Model<Data>): StepRecord<Data> | undefined =>
  model.status === 'active' ? lockBefore(playOrder(model), model.current) : undefined;

/** The steps that a jump may land on. */
export function reachableSteps<Data>(model: Model<Data>): Set<StepRecord<Data>> {
  const included = includedSteps(model);
  const position = included.indexOf((lockBehind(model) ?? model.current) as StepRecord<Data>);
  // A step that a branch went round is neither done nor skipped, and must not bar the way.
  const visited = new Set(model.history);
  let open = true;
  return new Set(
    included.filter((record, at) => {
      const reachable = open || at <= position;
      const bypassed = at < position && !visited.has(record);
      if (at >= position && !isEnabled(record, 'next')) open = false;
      if (model.linear && !record.mark && !bypassed) open = false;
      return reachable;
    }),
  );
}

/** Whether `b` has each field of `a`, with the same value. */
export const agreesWith = (a: object, b: object | undefined): boolean =>
  !!b && Object.entries(a).every(([key, value]) => value === b[key as keyof object]);

/** Freezes `fresh`, unless `old` says the same and can stand for it. */
const keep = <Value extends object>(fresh: Value, old: Value | undefined): Value =>
  agreesWith(fresh, old) ? (old as Value) : Object.freeze(fresh);

export function toState<Data>(
  model: Model<Data>,
  pending?: { message?: string | undefined },
  old?: WizardState<Data>,
): WizardState<Data> {
  const { current, status, data } = model;
  const active = status === 'active' ? current : undefined;
  const included = includedSteps(model);
  const isIncluded = new Set(included);
  const reachable = reachableSteps(model);
  const counted = countedSteps(model);
  const position = counted.indexOf(current as StepRecord<Data>);
  const steps = model.all.map((record, index) =>
    keep<StepState>(
      {
        id: record.name,
        status: record.problem ? 'error' : record === active ? 'current' : (record.mark ?? 'upcoming'),
        included: isIncluded.has(record),
        reachable: reachable.has(record),
        error: record.problem,
      },
      old?.steps[index],
    ),
  );
  const inner = active?.inner?.state;
  const isPastLock = !!lockBehind(model);
  const hasWayBack =
    position > 0 ||
    model.history.some(({ isAbsent }) => !isAbsent) ||
    !!active?.step.back ||
    !!inner?.canBack;
  return keep<WizardState<Data>>(
    {
      status,
      id: current?.name,
      step: current?.step,
      index: current?.index ?? -1,
      position,
      count: counted.length,
      isFirst: position === 0,
      isLast: !!current && current === included.at(-1),
      canNext: !!active && isEnabled(active, 'next') && !isPastLock,
      canBack: !!active && isEnabled(active, 'back') && hasWayBack,
      canSkip: !!active?.step.optional && isEnabled(active, 'skip') && !isPastLock,
      allDone: included.every((record) => record.mark),
      busy: !!pending,
      message: pending?.message,
      error: model.failure ?? current?.problem,
      payload: model.payload,
      data,
      steps: keep<readonly StepState[]>(steps, old?.steps.length === steps.length ? old.steps : undefined),
    },
    old,
  );
}
