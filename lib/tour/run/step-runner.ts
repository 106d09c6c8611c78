import { isFullScreenInTheWay, leaveFullScreen } from '../../overlay/full-screen.js';
import { quote } from '../../shared/errors.js';
import { isAlike } from '../../shared/objects.js';
import { describeTarget } from '../../target/find/find.js';
import { toList } from '../../target/find/list.js';
import type { Target } from '../../target/types.js';
import type { QuickResult } from '../../target/update-scheduler.js';
import { activeStepOf } from '../../wizard/run-operations.js';
import type { ChangeReason, StepName } from '../../wizard/types.js';
import type { RunContext } from '../run-context.js';
import { DEFAULT_WAIT, scrollRequestOf } from '../steps.js';
import type { TourStep } from '../types.js';
import { Approach } from './approach.js';
import type { BrowserHistory } from './browser-history.js';
import type { Input } from './input/input.js';
import { makeRoomForLabel } from './keep-in-sight.js';
import type { LateCode } from './late-code.js';
import type { Navigation } from './navigation.js';
import type { PageLoads } from './page-loads.js';
import { claimPrepare } from './preparing.js';
import type { Drawn, Renderer, ShownStep } from './renderer.js';
import type { StepPages } from './step-pages.js';
import { StepTargets } from './step-targets.js';

/** A ref, an address, or a shadow root not yet watched can change with no sign, so a wait also looks this often. */
const POLL_INTERVAL = 100;

/** After the browser's Back, a target that has gone gets this many ms, in case the page is only drawing it again. */
const WAIT_AFTER_LEAVING = 1000;

/** A `prepare` gets this many ms, or the step's `wait` if that is longer. Then the target is looked for all the same. */
const PREPARE_TIME = 30_000;

/**
 * navigating → delaying → preparing → finding ⇄ shown. A wait that runs out leads to `missing`, while the tour tries to pass
 * the step, and if it stays there to `centred`. `since` is when a wait began.
 */
type Phase =
  | { name: 'navigating'; since?: number }
  | { name: 'delaying'; since: number }
  | { name: 'preparing'; since: number }
  | { name: 'finding'; since?: number }
  | { name: 'shown' }
  | { name: 'missing' }
  | { name: 'centred' };

/** The parts of a run that a step needs. */
export interface RunParts {
  pages: StepPages;
  renderer: Renderer;
  input: Input | undefined;
  pageLoads: PageLoads;
  history: BrowserHistory;
  lateCode: LateCode;
}

/** Takes one step from its `change` to the screen, and keeps it there for as long as it is current. */
export class StepRunner {
  readonly #name: StepName;
  readonly #current: ShownStep;
  readonly #ending = new AbortController();
  readonly #targets: StepTargets;
  readonly #approach = new Approach(this.#ending.signal, () => this.update());
  #hasPrepared = false;
  readonly #navigation: Navigation;
  #advanceOn: { listening: AbortController; follow(): void };
  /** The options that say where the step is and what it waits for, as they were last acted on. */
  #aim: Pick<TourStep, 'target' | 'region' | 'advanceOn'>;
  #phase: Phase = { name: 'navigating' };
  #timer: ReturnType<typeof setTimeout> | undefined;
  #drawn: Promise<void> | undefined;

  /** `missed` holds the steps found missing in this run. Back passes them without a second wait. */
  constructor(
    private readonly context: RunContext,
    private readonly parts: RunParts,
    private readonly reason: ChangeReason,
    private readonly missed: Set<StepName>,
  ) {
    const { step, id } = context.tour.state as { step: TourStep; id: StepName };
    const { signal } = this.#ending;
    this.#name = id;
    const targets = new StepTargets(context.guard);
    const record = activeStepOf(context.tour);
    this.#current = {
      signal,
      get step() {
        return record?.step ?? step;
      },
      get hasTarget() {
        return !!targets.main;
      },
    };
    this.#targets = targets;
    this.#aim = { ...step };
    this.#advanceOn = this.#watchAdvanceOn();
    this.#navigation = parts.pageLoads.navigationTo(id, reason, signal);
  }

  /** Takes the step as far as the page now allows. Returns whether the screen changed. */
  update(): boolean {
    clearTimeout(this.#timer);
    return this.#safely(() => this.#runPhase()) ?? false;
  }

  /** Follows the targets as they move, and looks for nothing. It goes on while the next step is awaited. */
  quickUpdate(): QuickResult {
    return this.#safely(() => this.parts.renderer.quickUpdate()) ?? 'unsure';
  }

  /** Shows what has changed in the step's own fields. */
  refresh(): void {
    const { input, renderer } = this.parts;
    const [was, is] = [this.#aim, this.#current.step];
    if (this.signal.aborted) return;
    this.#aim = { ...is };
    // A step that is on screen does not wait, but its new fields may need code.
    this.parts.lateCode.isAwaitedBy(is);
    if (this.isOnScreen)
      this.#safely(() => (input ? input.keepingFocus(() => renderer.refresh()) : renderer.refresh()));
    if (!isAlike(was.advanceOn, is.advanceOn)) {
      this.#advanceOn.listening.abort();
      this.#advanceOn = this.#watchAdvanceOn();
      this.#advanceOn.follow();
    }
    if (isAlike([was.target, was.region], [is.target, is.region])) return;
    // A new target is found, waited for and scrolled to as the first one was.
    this.#targets.reconsider(is.target, !isAlike(was.region, is.region));
    if (/^(navigating|delaying|preparing)$/.test(this.#phase.name)) return;
    // React makes a new function at each render, so that counts as a new target only when it finds something.
    const areFunctions = [was.target, is.target].every((target) =>
      toList(target).some((one) => typeof one === 'function'),
    );
    if (!areFunctions || this.#targets.finds(is.target)) this.#phase = this.#phaseAfterDelay();
    this.update();
  }

  /** Resolves when what the last update drew is in place, and `show` has been emitted for it. */
  async whenDrawn(): Promise<void> {
    await this.#approach.whenSure;
    await this.#drawn;
  }

  end(): void {
    this.#ending.abort();
    this.#advanceOn.listening.abort();
    clearTimeout(this.#timer);
  }

  /** Aborts when the step is left. */
  get signal(): AbortSignal {
    return this.#ending.signal;
  }

  get isOnScreen(): boolean {
    return this.parts.renderer.shown === this.#current;
  }

  /** The step's `prepare` is using the page. */
  get isPreparing(): boolean {
    return this.#phase.name === 'preparing';
  }

  #watchAdvanceOn(): { listening: AbortController; follow(): void } {
    const listening = new AbortController();
    const { input } = this.parts;
    return { listening, follow: input?.watchAdvanceOn(this.#current, listening.signal) ?? (() => {}) };
  }

  /** Every way into the drawing code comes through here, so no error of it is lost. */
  #safely<Result>(act: () => Result): Result | undefined {
    try {
      return this.#ending.signal.aborted ? undefined : act();
    } catch (thrown) {
      this.context.fail(thrown);
    }
  }

  #phaseAfterDelay(): Phase {
    const { target, prepare } = this.#current.step;
    this.#hasPrepared = false;
    return !prepare || this.#targets.finds(target) ? { name: 'finding' } : this.#phaseOfPreparing(prepare);
  }

  #phaseOfPreparing(prepare: NonNullable<TourStep['prepare']>): Phase {
    this.#hasPrepared = true;
    this.#approach.restart();
    this.#prepare(prepare);
    return { name: 'preparing', since: performance.now() };
  }

  /** After a failure the target is looked for all the same, and goes the way of any that is missing. */
  async #prepare(prepare: NonNullable<TourStep['prepare']>): Promise<void> {
    const { progress, report } = this.context;
    const { signal } = this;
    try {
      if (await claimPrepare(progress, this.#name, !!this.#current.step.target, signal))
        await prepare({ step: this.#current.step, name: this.#name, signal });
    } catch (thrown) {
      if (!signal.aborted) report(thrown);
    }
    if (this.isPreparing) this.#phase = { name: 'finding' };
    this.update();
  }

  #enter(phase: Phase): boolean {
    this.#phase = phase;
    return this.#runPhase();
  }

  #runPhase(): boolean {
    const phase = this.#phase;
    switch (phase.name) {
      case 'navigating': {
        const status = this.#navigation.check();
        if (status === 'arrived') return this.#enter({ name: 'delaying', since: performance.now() });
        const page = this.#navigation.address?.href ?? this.#current.step.route ?? '';
        return status === 'away' ? this.#waitFor(page, phase) : this.#hold(Infinity);
      }
      case 'delaying': {
        const left = phase.since + (this.#current.step.delay ?? 0) - performance.now();
        return left > 0 ? this.#hold(left) : this.#enter(this.#phaseAfterDelay());
      }
      case 'preparing': {
        const left = phase.since + Math.max(PREPARE_TIME, this.#current.step.wait ?? 0) - performance.now();
        return left > 0 ? this.#hold(left) : this.#enter({ name: 'finding' });
      }
      case 'finding':
      case 'shown':
        return this.#findAndDraw(this.#current.step.target);
      case 'missing':
        // The move on may hang in a hook, and the way out must stay above any modal meanwhile.
        return this.#draw(this.isOnScreen ? [] : [...this.parts.renderer.targets]);
      case 'centred':
        return this.#findAndDraw(undefined);
    }
  }

  #findAndDraw(target: Target | undefined): boolean {
    const { step, signal } = this.#current;
    if (this.parts.lateCode.isAwaitedBy(step) && !this.isOnScreen) return this.#hold(Infinity);
    const before = this.#targets.main;
    this.#targets.find(target, step.also, step.hole?.all);
    this.#advanceOn.follow();
    // The user's functions may have ended the tour.
    if (signal.aborted) return false;
    const { main, all } = this.#targets;
    if (target && !main) return this.#keepLooking(target);
    // An element that a re-render has replaced is where it was. One that takes over from a fallback may be anywhere.
    const isOtherChoice = main !== before && !!before?.isConnected && toList(target).length > 1;
    if (!before || isOtherChoice) this.#approach.restart();
    if (!this.isOnScreen && isFullScreenInTheWay(main)) {
      leaveFullScreen();
      return this.#hold(Infinity);
    }
    const sight = main && this.#approach.sightOf(main, scrollRequestOf(step, this.context.options));
    if (sight === 'unsure') return false;
    if (target && sight === 'out')
      return step.prepare && !this.#hasPrepared
        ? this.#enter(this.#phaseOfPreparing(step.prepare))
        : this.#keepLooking(target);

    if (this.#phase.name === 'finding') this.#phase = { name: 'shown' };
    if (this.isOnScreen) return this.#draw(all);
    this.#tellInput(this.parts.renderer.show(this.#current, all));
    this.parts.history.noteShown(!!main);
    this.#drawn = this.#announceShown(main);
    return true;
  }

  #keepLooking(target: Target): boolean {
    if (this.#phase.name !== 'finding') this.#phase = { name: 'finding' };
    return this.#waitFor(target, this.#phase);
  }

  async #announceShown(element: Element | undefined): Promise<void> {
    await makeRoomForLabel(this.parts.renderer, this.context);
    if (this.#ending.signal.aborted) return;
    this.parts.pages.noteOutcome(this.#name, true);
    this.context.emit('show', { step: this.#name, element });
  }

  #waitFor(target: Target, phase: { since?: number }): boolean {
    const { wait = DEFAULT_WAIT, prepare } = this.#current.step;
    // A `prepare` may have left the step's address on purpose.
    if (this.reason === 'start' && !this.isOnScreen && !prepare) this.#navigation.insist();
    const wasMissing = this.missed.has(this.#name) || this.parts.pages.isAbsent(this.#name);
    const isHopeless = this.#targets.isBroken(target) || (this.reason === 'back' && wasMissing);
    const hasLeft = this.parts.history.hasLeft && this.isOnScreen;
    phase.since ??= performance.now();
    const deadline =
      phase.since + Math.min(wait, isHopeless ? POLL_INTERVAL : hasLeft ? WAIT_AFTER_LEAVING : wait);
    // The target may be on the page that is loading.
    const left = Math.max(deadline, this.parts.pageLoads.loadsUntil) - performance.now();
    if (left > 0) return this.#hold(left);
    // A demo's own action may have taken the target away.
    if (this.isOnScreen && this.context.extension.isScripted?.()) return this.#hold(Infinity);
    this.#giveUp(target);
    // This may be the only update that a change of the page gets, so it must draw like any other.
    return this.#phase.name === 'missing' && this.update();
  }

  /** Looks again soon. A step that has lost its target keeps its label; one that never had it does not show yet. */
  #hold(milliseconds: number): boolean {
    this.#timer = setTimeout(() => this.update(), Math.min(milliseconds, POLL_INTERVAL));
    if (!this.isOnScreen) this.parts.renderer.showWaiting();
    return this.#draw([]);
  }

  async #giveUp(target: Target): Promise<void> {
    const { tour, emit, stop } = this.context;
    const { step, signal } = this.#current;
    if (!this.missed.has(this.#name)) {
      const sought = this.#phase.name === 'navigating' ? 'page' : 'target';
      console.warn(
        `Footlight: step ${quote(this.#name)} did not find its ${sought}: ${describeTarget(target)}`,
      );
    }
    const phase: Phase = { name: 'missing' };
    this.#phase = phase;
    this.missed.add(this.#name);
    this.parts.pages.noteOutcome(this.#name, false);
    emit('missing', { step: this.#name, target });
    // A listener may have given the step another target.
    if (this.#phase !== phase) return;
    // Passing one step after another would end in `complete`, and a person who has left has not finished.
    const stops = step.ifMissing === 'stop' || (step.ifMissing !== 'center' && this.parts.history.hasLeft);
    if (stops && !signal.aborted) stop('missing');
    if (step.ifMissing !== 'center' && !signal.aborted && !tour.state.busy) {
      const { canBack, canSkip } = tour.state;
      await (this.reason === 'back' && canBack ? tour.back() : canSkip ? tour.skip() : tour.next());
    }
    // Also when the wizard would not let the step be passed: its label is then the way on.
    this.#phase = { name: 'centred' };
    // One that has lost its target keeps its label, and so its place in the count.
    if (this.isOnScreen && !signal.aborted) this.parts.pages.noteOutcome(this.#name, true);
    this.update();
  }

  #draw(targets: Element[]): boolean {
    return this.#tellInput(this.parts.renderer.fullUpdate(targets));
  }

  #tellInput(drawn: Drawn | undefined): boolean {
    if (drawn) this.parts.input?.afterDraw(drawn);
    return !!drawn?.hasChanged;
  }
}
