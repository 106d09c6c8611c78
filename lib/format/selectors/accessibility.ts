// The code that computes accessible names is large, so it is fetched only for a file that uses `aria/`.
import type { Accessibility } from './name-and-role.js';

let library: Accessibility | undefined;

/** None until it has been loaded. */
export const accessibility = (): Accessibility | undefined => library;

export function provideAccessibility(loaded: Accessibility): void {
  library = loaded;
}

export async function fetchAccessibility(): Promise<void> {
  const { computeAccessibleName, getRole } = await import('dom-accessibility-api');
  provideAccessibility({ computeAccessibleName, getRole });
}
