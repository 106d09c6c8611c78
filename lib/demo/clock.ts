/** `playing` runs at the demo's speed; `rushing`, as a seek does, passes all that is only there to be watched. */
export type Pace = 'paused' | 'playing' | 'rushing';

/** The demo's time. A wait rejects when its signal aborts, and never ends during a pause. */
export interface Clock {
  pace: Pace;
  speed: number;
  /** Waits in demo time. */
  linger(milliseconds: number, signal: AbortSignal): Promise<void>;
  /** Waits in real time, for something on the page. */
  idle(milliseconds: number, signal: AbortSignal): Promise<void>;
}

/** A timer set for longer than this fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

export function createClock(initialSpeed: number): Clock {
  let pace: Pace = 'paused';
  let speed = initialSpeed;
  const changes = new EventTarget();

  /** `rateOf` gives the milliseconds of the wait that pass in a real one. */
  async function wait(milliseconds: number, signal: AbortSignal, rateOf: () => number): Promise<void> {
    for (let left = milliseconds; ; ) {
      signal.throwIfAborted();
      const rate = pace === 'paused' ? 0 : rateOf();
      if (rate === Infinity || (rate && left <= 0)) return;
      const since = performance.now();
      const waking = new AbortController();
      let timer: ReturnType<typeof setTimeout> | undefined;
      const hasRunOut = await new Promise<boolean>((resolve) => {
        if (rate) timer = setTimeout(resolve, Math.min(left / rate, LONGEST_TIMER), true);
        changes.addEventListener('change', () => resolve(false), waking);
        signal.addEventListener('abort', () => resolve(false), waking);
      });
      clearTimeout(timer);
      waking.abort();
      left = hasRunOut ? 0 : left - (performance.now() - since) * rate;
    }
  }

  return {
    get pace() {
      return pace;
    },
    set pace(value) {
      pace = value;
      changes.dispatchEvent(new Event('change'));
    },
    get speed() {
      return speed;
    },
    set speed(value) {
      speed = value;
      changes.dispatchEvent(new Event('change'));
    },
    linger: (milliseconds, signal) =>
      wait(milliseconds, signal, () => (pace === 'rushing' ? Infinity : speed)),
    idle: (milliseconds, signal) => wait(milliseconds, signal, () => 1),
  };
}
