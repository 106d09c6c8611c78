import { useEffect, useInsertionEffect, useMemo, useState } from 'react';
import { usageError } from '../shared/errors.js';
import type { Tour, TourData } from '../tour/types.js';
import { useCommitEffect } from './effects.js';
import { createTourOwner } from './tour-owner.js';
import type { UseTourOptions } from './types.js';
import { useInstance } from './use-instance.js';

/**
 * A tour that lives as long as the component, and renders it again with each new `state`. It is idle until `start`.
 * The object and its methods never change. Options may be written inline: a render never restarts the tour.
 */
export function useTour<Data extends object = TourData>(options: UseTourOptions<Data>): Tour<Data> {
  if (!options) throw usageError('useTour needs options with "steps".');
  const given = options as unknown as UseTourOptions;
  const { steps, defaults } = given;
  const [owner] = useState(() => createTourOwner(given));
  const prepared = useMemo(() => owner.prepare({ steps, defaults }), [owner, steps, defaults]);
  useInsertionEffect(() => owner.accept(given));
  useInstance(owner, prepared);
  useCommitEffect(() => owner.redraw());
  useEffect(owner.whileVisible, []);
  return owner.handle as unknown as Tour<Data>;
}
