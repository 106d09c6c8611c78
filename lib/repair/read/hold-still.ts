/** Reads the page with each animation at rest, so that a pulsing button has one size. Nothing is drawn meanwhile. */
export function holdStill<Result>(read: () => Result): Result {
  const moments = document
    .getAnimations()
    .filter(({ playState, timeline }) => playState === 'running' && timeline === document.timeline)
    .map((animation) => ({ animation, time: animation.currentTime }));
  for (const { animation } of moments) {
    const end = Number(animation.effect?.getComputedTiming().endTime ?? 0);
    // Short of the very end, at which the app would be told that it has finished.
    animation.currentTime = Number.isFinite(end) ? end - 0.01 : (animation.effect?.getTiming().delay ?? 0);
  }
  try {
    return read();
  } finally {
    for (const { animation, time } of moments) animation.currentTime = time;
  }
}
