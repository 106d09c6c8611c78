import { usageError } from '../shared/errors.js';
import { isObject } from '../shared/objects.js';
import type { ProgressStorage } from '../shared/store.js';
import { createTour } from './eager.js';
import type { TourStep } from './types.js';

/** A step that names a page would otherwise have its run stored. */
const NOWHERE: ProgressStorage = { getItem: () => null, setItem() {}, removeItem() {} };

/** Shows one step, with no tour to set up. It stays until the person closes it, or the returned function is called. */
export function highlight(step: TourStep): () => void {
  if (!isObject(step)) throw usageError('highlight needs a step, such as { target, title }.');
  const tour = createTour({
    steps: [step],
    defaults: { buttons: ['close'], progress: false },
    storage: NOWHERE,
  });
  tour.start();
  return () => tour.destroy();
}
