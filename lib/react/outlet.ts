import type { ReactNode } from 'react';
import { createEmitter } from '../shared/emitter.js';
import { quote, usageError } from '../shared/errors.js';
import type { Cleanup, StepName } from '../wizard/types.js';

/** The JSX of the step on screen, and its place in the label. */
export interface Shown {
  container: HTMLElement;
  render(): ReactNode;
}

/** Carries JSX content from a tour to its provider. */
export interface Outlet {
  read(): Shown | undefined;
  subscribe(listener: () => void): Cleanup;
  /** Counts a provider in. */
  attach(): Cleanup;
  hasProvider(): boolean;
  /** Returns the element for the label to hold. It is the same one until `close`. */
  open(step: StepName | undefined, render: () => ReactNode): HTMLElement;
  /** Has the provider call `render` again. */
  refresh(): void;
  close(): void;
}

/** Where a tour's handle keeps its outlet. */
export const OUTLET: unique symbol = Symbol();

export function createOutlet(): Outlet {
  const events = createEmitter<{ change: undefined }>();
  let shown: Shown | undefined;
  let providers = 0;

  function set(next: Shown | undefined): void {
    shown = next;
    events.emit('change', undefined);
  }

  return {
    read: () => shown,
    subscribe: (listener) => events.on('change', listener),
    attach() {
      providers++;
      return () => void providers--;
    },
    hasProvider: () => providers > 0,
    open(step, render) {
      const container = shown?.container ?? document.createElement('div');
      set({ container, render });
      // A provider may be rendered only once the tour runs.
      setTimeout(() => {
        if (providers || shown?.container !== container) return;
        console.error(
          usageError(`step ${quote(step)} has JSX "content", so render <TourProvider tour={tour} />.`),
        );
      });
      return container;
    },
    refresh: () => shown && set({ ...shown }),
    close: () => set(undefined),
  };
}
