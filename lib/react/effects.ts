import { useEffect, useLayoutEffect } from 'react';
import type { Cleanup } from '../wizard/types.js';

/** React 18 warns of a layout effect on a server, where no effect runs. */
export const useCommitEffect: typeof useEffect = globalThis.document ? useLayoutEffect : useEffect;

/**
 * Makes an effect that calls `end` only when it is cleaned up for good. StrictMode and Fast Refresh clean an effect
 * up and run it again at once, which must not end a run.
 */
export function untilGone(end: () => void): () => Cleanup {
  let isThere = false;
  return () => {
    isThere = true;
    return () => {
      isThere = false;
      queueMicrotask(() => isThere || end());
    };
  };
}
