import type { ActionGuard } from '../actions/perform.js';
import { createEmitter } from '../shared/emitter.js';
import { quote, usageError } from '../shared/errors.js';
import { createExtendedTour } from '../tour/eager.js';
import type { RunHandle, TourExtension } from '../tour/extension.js';
import type { Tour, TourData, TourStartOptions } from '../tour/types.js';
import { allStepsOf } from '../wizard/operations.js';
import type { StepName } from '../wizard/types.js';
import { withMembers } from '../wizard/wizard.js';
import { adoptSteps } from './adopt-steps.js';
import { mountControls } from './controls.js';
import { Player } from './player.js';
import { isOvertakenBy } from './tab.js';
import type { Demo, DemoOptions, DemoState } from './types.js';

function checkSpeed(speed: number): number {
  if (!(Number.isFinite(speed) && speed > 0))
    throw usageError(`"speed" is ${quote(speed)}; it must be a number above 0.`);
  return speed;
}

/** Creates a tour that can play itself. `play()` sets it going; `start()` shows it paused. */
export function createDemo<Data extends object = TourData>(options: DemoOptions<Data>): Demo<Data>;
export function createDemo(options: DemoOptions): Demo {
  return buildDemo(options);
}

/** How the command takes part in a demo. */
type DemoExtension = Pick<TourExtension, 'onTakeover'> & { guard?: ActionGuard };

export function buildDemo(options: DemoOptions, { guard, ...extension }: DemoExtension = {}): Demo {
  let parts: DemoParts;
  return createExtendedTour(options, {
    ...extension,
    mode: 'demo',
    adoptSteps,
    isOvertakenBy,
    extend(tour) {
      parts = extendToDemo(tour, options, guard);
      return parts.demo;
    },
    onRun: (run) => parts.join(run),
    isScripted: () => parts.player.isScripted,
  }) as Demo;
}

interface DemoParts {
  demo: Demo;
  player: Player;
  join(run: RunHandle): void;
}

function extendToDemo(tour: Tour, options: DemoOptions, guard: ActionGuard | undefined): DemoParts {
  checkSpeed(options.speed ?? 1);
  adoptSteps(allStepsOf(tour).map(({ step }) => step));

  const listeners = createEmitter<{ state: undefined }>();
  const player = new Player(tour, options, publish, guard);
  let derived: { from: Tour['state']; state: DemoState } | undefined;
  let published = getState();
  let renderControls: (() => void) | undefined;

  function getState(): DemoState {
    const playing = player.isPlaying;
    if (derived?.from !== tour.state || derived.state.playing !== playing) {
      derived = { from: tour.state, state: Object.freeze({ ...tour.state, playing }) };
    }
    return derived.state;
  }

  function publish(): void {
    renderControls?.();
    if (published === getState()) return;
    published = getState();
    listeners.emit('state', undefined);
  }

  tour.subscribe(publish);
  const demo: Demo = withMembers(tour, {
    get state() {
      return getState();
    },
    get loop() {
      return player.loop;
    },
    set loop(loop: boolean) {
      player.loop = loop;
    },
    get speed() {
      return player.clock.speed;
    },
    set speed(speed: number) {
      player.clock.speed = checkSpeed(speed);
      publish();
    },
    subscribe: (listener: (state: DemoState) => void) => listeners.on('state', () => listener(getState())),
    start: (asked?: TourStartOptions) => player.start(asked),
    play: (asked?: TourStartOptions) => player.play(asked),
    stop: () => player.stop(),
    pause: () => player.pause(),
    seek: (step: StepName) => player.seek(step),
  });

  function join(run: RunHandle): void {
    const controls = mountControls(run, player, options);
    renderControls = () => run.signal.aborted || controls.render();
    player.join(run, controls.cursor);
  }
  return { demo, player, join };
}
