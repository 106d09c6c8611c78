'use client';

// An entry of its own: a bundler splits an app at each `import()` that it can reach, even one that is never used.
import { useInsertionEffect, useState, useSyncExternalStore } from 'react';
import type { Onboarding, OnboardingOptions } from '../onboarding/types.js';
import { NO_STATE, OnboardingOwner } from './onboarding-owner.js';

/**
 * An onboarding that lives as long as the component, which renders again when its `state` changes.
 * It follows `user`, `locale` and `navigate`, and reads the other options once. With none yet, it waits for them.
 */
export function useOnboarding(options: OnboardingOptions | null | undefined): Onboarding {
  const [owner] = useState(() => new OnboardingOwner());
  const { handle } = owner;
  // This kind of effect runs before any child's, so what a child tracks goes to the user that it was rendered for.
  useInsertionEffect(() => owner.accept(options));
  useInsertionEffect(() => () => owner.close(), [owner]);
  useSyncExternalStore(
    handle.subscribe,
    () => handle.state,
    () => NO_STATE,
  );
  return handle;
}
