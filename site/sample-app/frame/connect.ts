import type { FramedApp } from './types.js';

/** The latest request wins: one that a newer load overtakes never settles, so nothing runs twice. */
function nextLoad(frame: HTMLIFrameElement): Promise<FramedApp> {
  return new Promise((resolve) => {
    frame.onload = (): void => {
      const app = frame.contentWindow?.framedApp;
      if (!app) return;
      frame.onload = null;
      resolve(app);
    };
  });
}

/** The frame's app, once it has loaded. */
export async function connect(frame: HTMLIFrameElement): Promise<FramedApp> {
  return frame.contentWindow?.framedApp ?? nextLoad(frame);
}

/** Loads the frame afresh, which ends whatever ran there, and brings the person to it. */
export async function restart(frame: HTMLIFrameElement): Promise<FramedApp> {
  const loading = nextLoad(frame);
  frame.contentWindow?.location.replace(frame.src);
  frame.scrollIntoView({ block: 'nearest' });
  const app = await loading;
  frame.focus({ preventScroll: true });
  return app;
}
