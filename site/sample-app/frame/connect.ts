import type { Stage } from './types.js';

/** The latest request wins: one that a newer load overtakes never settles, so nothing runs twice. */
function nextStage(frame: HTMLIFrameElement): Promise<Stage> {
  return new Promise((resolve) => {
    frame.onload = (): void => {
      const stage = frame.contentWindow?.stage;
      if (!stage) return;
      frame.onload = null;
      resolve(stage);
    };
  });
}

/** The frame's stage, once it has loaded. */
export async function connect(frame: HTMLIFrameElement): Promise<Stage> {
  return frame.contentWindow?.stage ?? nextStage(frame);
}

/** Loads the frame afresh, which ends whatever ran there, and brings the person to it. */
export async function restart(frame: HTMLIFrameElement): Promise<Stage> {
  const loading = nextStage(frame);
  frame.contentWindow?.location.replace(frame.src);
  frame.scrollIntoView({ block: 'nearest' });
  const stage = await loading;
  frame.focus({ preventScroll: true });
  return stage;
}
