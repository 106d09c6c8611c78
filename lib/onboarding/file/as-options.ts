import type { OnboardingOptions } from '../types.js';

/** An address made whole. From a base that cannot have neighbours, such as a `blob:`, it is left to the page. */
export function resolved(address: string, base: string): string {
  try {
    return new URL(address, base).href;
  } catch {
    return address;
  }
}

/** The options of a valid file, which is at the address `base`. */
export function asOptions(file: object, base: string): OnboardingOptions {
  const { $schema, version, ...options } = file as OnboardingOptions & Record<'$schema' | 'version', unknown>;
  const tours = options.tours?.map((entry) =>
    typeof entry.tour === 'string' ? { ...entry, tour: resolved(entry.tour, base) } : entry,
  );
  return { ...options, ...(tours && { tours }) };
}
