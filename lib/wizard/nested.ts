import type { Core } from './core.js';
import type { Entry } from './route.js';
import type { ChangeReason } from './types.js';

/** Runs the wizard that a step holds, for as long as that step is current. */
export function runNested<Data>(core: Core<Data>, entry: Entry<Data>, reason: ChangeReason): void {
  const inner = entry.step.wizard;
  if (!inner) return;
  const { signal } = core.stay;
  const reopen = (): Promise<boolean> => inner.start({ progress: inner.progress });
  const cleanups = [
    inner.subscribe(() => core.publish()),
    inner.on('complete', async () => {
      // If the outer step refuses to be left, the person needs the inner one back.
      if (!(await core.wizard.next()) && !signal.aborted) reopen();
    }),
    inner.on('return', () => core.wizard.back()),
    () => inner.stop(),
  ];
  signal.addEventListener('abort', () => {
    for (const cleanup of cleanups) cleanup();
  });
  if (reason === 'back') reopen();
  else inner.start();
}
