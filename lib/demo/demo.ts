import { createEmitter } from '../shared/emitter.js';
import { quote, usageError } from '../shared/errors.js';
import { buildTour } from '../tour/tour.js';
import type { TourData, TourStartOptions, TourStep } from '../tour/types.js';
import { coreOf } from '../wizard/core.js';
import type { StepName } from '../wizard/types.js';
import { mountControls } from './controls.js';
import { Player } from './player.js';
import { checkActions } from './script.js';
import type { Demo, DemoOptions, DemoState } from './types.js';

function checkSpeed(speed: number): number {
  if (!(Number.isFinite(speed) && speed > 0))
    throw usageError(`"speed" is ${quote(speed)}; it must be a number above 0.`);
  return speed;
}

/** Creates a tour that can play itself. `play()` sets it going; `start()` shows it paused. */
export function createDemo<Data extends object = TourData>(options: DemoOptions<Data>): Demo<Data> {
  return buildDemo(options as unknown as DemoOptions) as unknown as Demo<Data>;
}

function buildDemo(options: DemoOptions): Demo {
  let render: (() => void) | undefined;
  const demo = buildTour(options, (session) => {
    const set = mountControls(session, player, options);
    render = () => session.signal.aborted || set.render();
    player.join(session, set.cursor);
  }) as Demo;
  const core = coreOf(demo);
  checkSpeed(options.speed ?? 1);
  for (const { step, index } of core.model.all as { step: TourStep; index: number }[]) {
    checkActions(step, index);
    // Passing a step with actions in silence would leave the app wrong for all that follows.
    if (step.actions?.length) step.ifMissing ??= 'center';
  }

  const listeners = createEmitter<{ state: DemoState }>();
  const player = new Player(demo, options, publish);
  let derived = { from: core.state, state: Object.freeze({ ...core.state, playing: false }) as DemoState };
  let published = derived.state;

  function getState(): DemoState {
    const playing = player.isPlaying;
    if (derived.from !== core.state || derived.state.playing !== playing) {
      derived = { from: core.state, state: Object.freeze({ ...core.state, playing }) as DemoState };
    }
    return derived.state;
  }

  function publish(): void {
    render?.();
    if (published === getState()) return;
    published = getState();
    listeners.emit('state', published);
  }

  const { stop } = demo;
  demo.subscribe(publish);
  Object.defineProperties(demo, {
    state: { get: getState },
    loop: { enumerable: true, get: () => player.loop, set: (loop: boolean) => (player.loop = loop) },
    speed: {
      enumerable: true,
      get: () => player.clock.speed,
      set(speed: number) {
        player.clock.speed = checkSpeed(speed);
        publish();
      },
    },
  });
  return Object.assign(demo, {
    subscribe: (listener: (state: DemoState) => void) => listeners.on('state', listener),
    start: (asked?: TourStartOptions) => player.start(asked),
    play: (asked?: TourStartOptions) => player.play(asked),
    async stop() {
      const wasStarting = player.cancelStart();
      return (await stop()) || wasStarting;
    },
    pause: () => player.pause(),
    seek: (step: StepName) => player.seek(step),
  });
}
