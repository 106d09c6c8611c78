// The code that computes roles and accessible names is large, so it is fetched only for a file that uses `aria/`.
import type * as Aria from './aria.js';

export type Accessibility = typeof Aria;

let library: Accessibility | undefined;

/** None until it has been loaded. */
export const accessibility = (): Accessibility | undefined => library;

export function provideAccessibility(loaded: Accessibility): void {
  library = loaded;
}

export const fetchAccessibility = (): Promise<void> => import('./aria.js').then(provideAccessibility);
