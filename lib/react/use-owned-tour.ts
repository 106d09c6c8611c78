import { useEffect, useInsertionEffect, useMemo, useState } from 'react';
import { usageError } from '../shared/errors.js';
import type { CreateExtendedTour } from '../tour/extension.js';
import type { Tour } from '../tour/types.js';
import { useCommitEffect } from './effects.js';
import { TourOwner } from './tour-owner.js';
import type { UseTourOptions } from './types.js';
import { useInstance } from './use-instance.js';

/** The body of `useTour`, for a tour that is eager or lazy. */
export function useOwnedTour(options: UseTourOptions, create: CreateExtendedTour): Tour {
  if (!options) throw usageError('useTour needs options with "steps".');
  const { steps, defaults } = options;
  const [owner] = useState(() => new TourOwner(options, create));
  const prepared = useMemo(() => owner.prepare({ steps, defaults }), [owner, steps, defaults]);
  useInsertionEffect(() => owner.accept(options));
  useCommitEffect(() => owner.followUser());
  useInstance(owner, prepared);
  useCommitEffect(() => owner.refresh());
  useEffect(owner.whileVisible, []);
  return owner.handle;
}
