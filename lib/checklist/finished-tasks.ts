import type { Tour } from '../tour/types.js';
import { allStepsOf } from '../wizard/operations.js';
import type { StepName } from '../wizard/types.js';
import type { Task } from './types.js';

/**
 * Tells of each task when the last of its steps is done, in whatever run. It goes by the tour's own marks, so steps that
 * were done on another page count too. Returns the function that ends it.
 */
export function watchFinishedTasks<Data>(
  tour: Tour<Data>,
  tasks: readonly Task[],
  onFinished: (task: Task) => void,
): () => void {
  function afterLeaving(left: StepName | undefined): void {
    for (const task of tasks) {
      const steps = allStepsOf(tour).filter(
        ({ name, index }) => task.only?.includes(name) || task.only?.includes(index),
      );
      // A step that was passed as missing neither stands in the way, nor teaches anything.
      const shown = steps.filter(({ applies, isAbsent }) => applies && !isAbsent);
      const isFinished = shown.length > 0 && shown.every(({ mark }) => mark === 'done');
      if (isFinished && steps.some(({ name }) => name === left)) onFinished(task);
    }
  }

  const cleanups = [
    tour.on('change', ({ from }) => afterLeaving(from)),
    tour.on('complete', ({ step }) => afterLeaving(step)),
  ];
  return () => {
    for (const cleanup of cleanups) cleanup();
  };
}
