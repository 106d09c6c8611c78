import { useEffect, useInsertionEffect, useMemo, useState } from 'react';
import { usageError } from '../shared/errors.js';
import type { Tour, TourData } from '../tour/types.js';
import { useCommitEffect } from './effects.js';
import { TourOwner } from './tour-owner.js';
import type { UseTourOptions } from './types.js';
import { useInstance } from './use-instance.js';

/**
 * A tour that lives as long as the component, and renders it again with each new `state`. It is idle until `start`.
 * The object and its methods never change. Options may be written inline: a render never restarts the tour.
 */
export function useTour<Data extends object = TourData>(options: UseTourOptions<Data>): Tour<Data>;
export function useTour(options: UseTourOptions): Tour {
  if (!options) throw usageError('useTour needs options with "steps".');
  const { steps, defaults } = options;
  const [owner] = useState(() => new TourOwner(options));
  const prepared = useMemo(() => owner.prepare({ steps, defaults }), [owner, steps, defaults]);
  useInsertionEffect(() => owner.accept(options));
  useInstance(owner, prepared);
  useCommitEffect(() => owner.refresh());
  useEffect(owner.whileVisible, []);
  return owner.handle;
}
