import { type Entry, isEnabled, type Route } from './route.js';
import type { StepState, WizardState } from './types.js';

/** All that a wizard holds. Its state and progress are derived from this. */
export interface Model<Data> extends Route<Data> {
  all: Entry<Data>[];
  status: WizardState['status'];
  data: Data;
  linear?: boolean | undefined;
  /** What a hook of the last move threw. */
  failure?: Error | undefined;
}

export const playOrder = <Data>(model: Model<Data>): Entry<Data>[] => model.only ?? model.all;

/** The steps being played. The current one stays among them even when its `when` stops holding. */
export const includedSteps = <Data>(model: Model<Data>): Entry<Data>[] =>
  playOrder(model).filter((entry) => entry.applies || entry === model.current);

/** The steps that a jump may land on. */
export function reachableSteps<Data>(model: Model<Data>): Set<Entry<Data>> {
  const included = includedSteps(model);
  const position = included.indexOf(model.current as Entry<Data>);
  // A step that a branch went round is neither done nor skipped, and must not bar the way.
  const visited = new Set(model.history);
  let open = true;
  return new Set(
    included.filter((entry, at) => {
      const reachable = open || at <= position;
      const bypassed = at < position && !visited.has(entry);
      if (at >= position && !isEnabled(entry, 'next')) open = false;
      if (model.linear && !entry.mark && !bypassed) open = false;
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
  const position = included.indexOf(current as Entry<Data>);
  const steps = model.all.map((entry, index) =>
    keep<StepState>(
      {
        id: entry.name,
        status: entry.problem ? 'error' : entry === active ? 'current' : (entry.mark ?? 'upcoming'),
        included: isIncluded.has(entry),
        reachable: reachable.has(entry),
        error: entry.problem,
      },
      old?.steps[index],
    ),
  );
  const inner = active?.inner?.state;
  const hasWayBack = position > 0 || model.history.length > 0 || !!active?.step.back || !!inner?.canBack;
  return keep<WizardState<Data>>(
    {
      status,
      id: current?.name,
      step: current?.step,
      index: current?.index ?? -1,
      position,
      count: included.length,
      isFirst: position === 0,
      isLast: !!current && position === included.length - 1,
      canNext: !!active && isEnabled(active, 'next'),
      canBack: !!active && isEnabled(active, 'back') && hasWayBack,
      canSkip: !!active?.step.optional && isEnabled(active, 'skip'),
      allDone: included.every((entry) => entry.mark),
      busy: !!pending,
      message: pending?.message,
      error: model.failure ?? current?.problem,
      data,
      steps: keep<readonly StepState[]>(steps, old?.steps.length === steps.length ? old.steps : undefined),
    },
    old,
  );
}
