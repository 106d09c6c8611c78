import type { Core } from '../core.js';
import { coreOf } from '../core-of.js';
import type { Progress } from '../memory.js';
import { toPlan } from '../plan.js';
import { addReview } from '../review.js';
import { findRecord, type StepRecord } from '../route.js';
import { goBack, goForward, runMove } from '../run-move.js';
import { reopen } from '../start.js';
import type { AnyPlugin, ChangeReason, StepName, Wizard } from '../types.js';
import { findFailingPlace } from './nest-review.js';

/** The inner wizard's place is part of the progress of every wizard around it. */
function saveAround({ outer }: Core<unknown>): void {
  if (!outer?.active) return;
  if (outer.memory?.hasRead && !outer.gate.pending) outer.memory.save();
  saveAround(outer);
}

/** Puts a wizard that is not running at a place, or with none back at its beginning. No hook runs. */
function setPlace(core: Core<unknown>, place: Progress | undefined, isCompleted: boolean): void {
  const { model } = core;
  if (!place && (isCompleted || model.status === 'idle')) return;
  const {
    marks,
    innerPlaces,
    current,
    only,
    history = [],
  } = place ? toPlan(core, place) : { current: model.all[0] };
  Object.assign(model, { current, only, history, status: isCompleted ? 'completed' : 'stopped' });
  for (const record of model.all) {
    Object.assign(record, { mark: marks?.get(record), problem: undefined, hasChanged: undefined });
    if (record.inner) setPlace(coreOf(record.inner), innerPlaces?.get(record.name), record.mark === 'done');
    else record.innerPlace = innerPlaces?.get(record.name);
  }
  core.refresh();
}

/** Takes up the place that waits on the record, and opens the inner wizard if its step is the current one. */
function follow<Data>(
  core: Core<Data>,
  record: StepRecord<Data>,
  inner: Core<unknown>,
  reason: ChangeReason,
): void {
  const place = record.innerPlace;
  if (core.active !== record && reason !== 'start') return;
  record.innerPlace = undefined;
  // A `when` of the step to open may need the values that the outer wizard has restored.
  inner.collectData?.();
  if (core.active !== record) setPlace(inner, place, record.mark === 'done');
  else if (place) {
    runMove(inner, 'resume', (move) => move.start({ ...toPlan(inner, place), keepsProblem: true }));
  } else if (reason === 'back') reopen(inner.wizard);
  else inner.wizard.start();
}

/**
 * A plugin that runs `inner` inside a step. The outer wizard's Next and Back go to the inner one until it
 * reaches an end, and its ends hand over: completing is the outer Next, and `return` the outer Back.
 */
export function nest<InnerData, InnerStep>(step: StepName, wizard: Wizard<InnerData, InnerStep>): AnyPlugin;
export function nest(step: StepName, inner: Wizard): AnyPlugin {
  return (outer) => {
    const core = coreOf<unknown>(outer);
    const innerCore = coreOf<unknown>(inner);
    const record = findRecord(core.records, step);
    record.inner = inner;
    record.findFailingPlace = (review) => findFailingPlace(innerCore, review);
    addReview(core);
    innerCore.outer = core;
    const isOpen = (): boolean => core.active === record && record.inner === inner;

    const cleanups = [
      outer.on('change', ({ from, reason }) => {
        // A jump out of the step leaves its wizard unfinished.
        if (reason === 'goTo' && from === record.name) outer.markDone(record.name, inner.state.allDone);
        if (record.inner === inner) follow(core, record, innerCore, reason);
      }),
      outer.subscribe(() => isOpen() || inner.stop()),
      inner.subscribe(({ busy }) => {
        core.publish();
        if (!busy) saveAround(innerCore);
      }),
      inner.on('return', () => isOpen() && goBack(core)),
      inner.on('complete', async () => {
        const payload = innerCore.model.current?.payload;
        // If the outer step refuses to be left, the person needs the inner one back.
        if (isOpen() && !(await goForward(core, payload)) && isOpen()) reopen(inner);
      }),
    ];
    if (isOpen() || record.innerPlace) follow(core, record, innerCore, 'start');
    return () => {
      for (const cleanup of cleanups) cleanup();
      record.inner = record.findFailingPlace = undefined;
      if (innerCore.outer === core) innerCore.outer = undefined;
      inner.stop();
    };
  };
}
