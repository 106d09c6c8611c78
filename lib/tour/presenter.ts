import { describeTarget, findTarget, toList } from '../target/find.js';
import { reveal, revealArrival } from '../target/reveal.js';
import type { Target } from '../target/types.js';
import { quote } from '../wizard/errors.js';
import type { ChangeReason, StepName } from '../wizard/types.js';
import type { Session, Showing } from './session.js';
import { createStage } from './stage.js';
import type { TourStep } from './types.js';

const DEFAULT_WAIT = 3000;

/** A ref, or a shadow root that is not watched yet, can fill with no sign, so a wait also looks this often. */
const POLL_INTERVAL = 100;

/** The way of one step from its `change` to the screen, and for as long as it is current. */
interface Visit extends Showing {
  name: StepName;
  reason: ChangeReason;
  /** `centred` shows the step without its target. */
  phase: 'delayed' | 'seeking' | 'centred' | 'over';
  /** Its main target, then each of `also`, as last found. */
  found: (Element | undefined)[];
  /** When the wait for its target runs out. */
  deadline?: number | undefined;
}

/** Returns the function that puts the current step on screen: it waits for the target, then follows it. */
export function createPresenter(session: Session): (reason: ChangeReason) => void {
  const { tour, events, signal, guard } = session;
  const stage = createStage(session, update);
  /** Steps found missing in this run. Back passes them without a second wait. */
  const missed = new Set<StepName>();
  let visit: Visit | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  signal.addEventListener('abort', () => clearTimeout(timer));
  // Turning a phone can put the target off screen.
  matchMedia('(orientation: portrait)').addEventListener(
    'change',
    () => visit?.found[0] && reveal(visit.found[0]),
    { signal },
  );

  function later(callback: () => void, delay: number): void {
    clearTimeout(timer);
    timer = setTimeout(callback, delay);
  }

  function find(current: Visit, target: Target | undefined, at: number): Element | undefined {
    if (!target) return;
    let failed = true;
    const element = guard(() => {
      const found = findTarget(target, current.found[at]);
      failed = false;
      return found;
    });
    // A function that throws would throw again on every frame.
    if (failed) current.step = { ...current.step, ...(at ? { also: [] } : { target: () => null, wait: 0 }) };
    return element;
  }

  function update(): boolean {
    const current = visit;
    if (!current || current.phase === 'delayed' || current.phase === 'over') return stage.draw();
    const [before] = current.found;
    const wanted = current.phase === 'seeking' ? current.step.target : undefined;
    const element = find(current, wanted, 0);
    const others = toList(current.step.also).map((target, at) => find(current, target, at + 1));
    if (signal.aborted || visit !== current) return false;
    current.found = [element, ...others];
    current.targets = wanted && !element ? [] : current.found.filter((found) => !!found);
    if (wanted && !element) return awaitTarget(current, wanted);

    current.deadline = undefined;
    clearTimeout(timer);
    const isNew = session.showing !== current;
    if (element && (isNew || !before)) revealArrival(element, signal, () => visit === current);
    if (!isNew) return stage.draw();
    stage.show(current);
    if (session.showing === current) events.emit('show', { step: current.name, element });
    return true;
  }

  /** A step that has lost its target keeps its label; one that never had it does not show yet. */
  function awaitTarget(current: Visit, target: Target): boolean {
    const isKnownMissing = current.reason === 'back' && missed.has(current.name);
    const { wait = DEFAULT_WAIT } = current.step;
    current.deadline ??= performance.now() + (isKnownMissing ? Math.min(wait, POLL_INTERVAL) : wait);
    const left = current.deadline - performance.now();
    if (session.showing !== current) stage.pause();
    if (left > 0) later(update, Math.min(left, POLL_INTERVAL));
    else giveUp(current, target);
    return !signal.aborted && stage.draw();
  }

  async function giveUp(current: Visit, target: Target): Promise<void> {
    const { name, step, reason } = current;
    current.phase = 'over';
    if (!missed.has(name))
      console.warn(`Footlight: step ${quote(name)} found no visible target: ${describeTarget(target)}`);
    missed.add(name);
    events.emit('missing', { step: name, target });
    const isCurrent = (): boolean => visit === current && !signal.aborted;
    if (step.ifMissing === 'stop' && isCurrent()) await tour.stop();
    if (step.ifMissing !== 'center') {
      const moves = reason === 'back' && tour.state.canBack ? [tour.back] : [tour.skip, tour.next];
      for (const move of moves) if (isCurrent() && !tour.state.busy) await move();
    }
    // Also when the wizard would not let the step be passed: its label is then the way on.
    if (!isCurrent()) return;
    current.phase = 'centred';
    update();
  }

  return (reason) => {
    const { step, id } = tour.state as { step: TourStep; id: StepName };
    const current: Visit = {
      step,
      name: id,
      reason,
      phase: step.delay ? 'delayed' : 'seeking',
      found: [],
      targets: [],
    };
    visit = current;
    clearTimeout(timer);
    if (reason === 'start') missed.clear();
    if (!step.delay) return void update();
    stage.pause();
    later(() => {
      current.phase = 'seeking';
      update();
    }, step.delay);
  };
}
