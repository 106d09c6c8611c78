import { quote } from '../../shared/errors.js';
import { describeTarget, findTarget, toList } from '../../target/find/find.js';
import { scrollToNewTarget } from '../../target/scroll-to-target.js';
import type { Target } from '../../target/types.js';
import type { ChangeReason, StepName } from '../../wizard/types.js';
import type { Session, Showing } from '../session.js';
import { DEFAULT_WAIT } from '../steps.js';
import type { TourStep } from '../types.js';
import { watchForAct } from './input/advance-on.js';
import { tripTo } from './navigation.js';
import type { Stage } from './renderer.js';

/** A ref, an address, or a shadow root not yet watched can change with no sign, so a wait also looks this often. */
const POLL_INTERVAL = 100;

/** The way of one step from its `change` to the screen, and for as long as it is current. */
export interface Visit {
  /** Takes the step as far as the page now allows. Returns whether the screen changed. */
  update(): boolean;
  end(): void;
}

/** `missed` holds the steps found missing in this run. Back passes them without a second wait. */
export function startVisit(
  session: Session,
  stage: Stage,
  reason: ChangeReason,
  missed: Set<StepName>,
): Visit {
  const { tour, events, guard } = session;
  const { step, id: name } = tour.state as { step: TourStep; id: StepName };
  const ending = new AbortController();
  const { signal } = ending;
  const showing: Showing = { step, targets: [], signal };
  const listenForAct = watchForAct(session, showing, signal);
  let trip = tripTo(session, step, name, reason, signal);
  /** `passing`: the wait ran out. `centred`: it shows without its target. */
  let phase: 'seeking' | 'passing' | 'centred' = 'seeking';
  /** Its main target, then each of `also`, as last found. */
  let found: (Element | undefined)[] = [];
  /** A function that threw would throw again on every frame. */
  const broken = new Set<Target>();
  let showsAt: number | undefined;
  let deadline: number | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function find(target: Target | undefined, at: number): Element | undefined {
    if (!target || broken.has(target)) return;
    broken.add(target);
    return guard(() => {
      const element = findTarget(target, found[at]);
      broken.delete(target);
      return element;
    });
  }

  /** Looks again soon. A step that has lost its target keeps its label; one that never had it does not show yet. */
  function hold(milliseconds: number): boolean {
    timer = setTimeout(update, Math.min(milliseconds, POLL_INTERVAL));
    if (session.showing !== showing) stage.pause();
    return stage.draw();
  }

  function waitFor(target: Target): boolean {
    const { wait = DEFAULT_WAIT } = step;
    const isHopeless = broken.has(target) || (reason === 'back' && missed.has(name));
    deadline ??= performance.now() + (isHopeless ? Math.min(wait, POLL_INTERVAL) : wait);
    // The target may be on the page that is loading.
    const left = Math.max(deadline, session.unloadsBy) - performance.now();
    // A demo's own action may have taken the target away.
    if (left > 0 || (session.isScripted && session.showing === showing))
      return hold(left > 0 ? left : Infinity);
    giveUp(target);
    return false;
  }

  async function giveUp(target: Target): Promise<void> {
    phase = 'passing';
    if (!missed.has(name)) {
      console.warn(
        `Footlight: step ${quote(name)} did not find its ${trip ? 'page' : 'target'}: ${describeTarget(target)}`,
      );
    }
    missed.add(name);
    events.emit('missing', { step: name, target });
    if (step.ifMissing === 'stop' && !signal.aborted) session.stop('missing');
    if (step.ifMissing !== 'center') {
      const moves = reason === 'back' && tour.state.canBack ? [tour.back] : [tour.skip, tour.next];
      for (const move of moves) if (!signal.aborted && !tour.state.busy) await move();
    }
    // Also when the wizard would not let the step be passed: its label is then the way on.
    phase = 'centred';
    trip = undefined;
    update();
  }

  function update(): boolean {
    clearTimeout(timer);
    if (signal.aborted) return false;
    // The move on may hang in a hook, and the way out must stay above any modal meanwhile.
    if (phase === 'passing') return stage.draw();
    const way = trip?.check();
    if (trip && way !== 'arrived') return way === 'away' ? waitFor(trip.address.href) : hold(Infinity);
    trip = undefined;
    showsAt ??= performance.now() + (step.delay ?? 0);
    if (showsAt > performance.now() && step.delay) return hold(showsAt - performance.now());

    const [before] = found;
    const wanted = phase === 'seeking' ? step.target : undefined;
    found = [wanted, ...toList(step.also)].map(find);
    const [element] = found;
    listenForAct?.();
    // The user's functions may have ended the tour.
    if (signal.aborted) return false;
    showing.targets = wanted && !element ? [] : found.filter((target) => !!target);
    if (wanted && !element) return waitFor(wanted);

    deadline = undefined;
    const isNew = session.showing !== showing;
    if (element && (isNew || !before)) scrollToNewTarget(element, signal);
    if (!isNew) return stage.draw();
    stage.show(showing);
    if (!signal.aborted) events.emit('show', { step: name, element });
    return true;
  }

  return {
    update,
    end() {
      ending.abort();
      clearTimeout(timer);
    },
  };
}
