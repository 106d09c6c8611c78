import type { Cleanup } from './types.js';

export interface Emitter<Events> {
  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): Cleanup;
  /** Returns whether anyone was listening. */
  emit<Name extends keyof Events>(name: Name, event: Events[Name]): boolean;
  clear(): void;
}

export function createEmitter<Events>(): Emitter<Events> {
  const subscriptions = new Set<{ name: keyof Events; listener: (event: never) => void }>();
  return {
    on(name, listener) {
      const subscription = { name, listener };
      subscriptions.add(subscription);
      return () => void subscriptions.delete(subscription);
    },
    emit(name, event) {
      const listening = [...subscriptions].filter((subscription) => subscription.name === name);
      for (const subscription of listening) {
        try {
          if (subscriptions.has(subscription)) subscription.listener(event as never);
        } catch (error) {
          // One faulty listener must not keep the event from the rest.
          console.error(error);
        }
      }
      return listening.length > 0;
    },
    clear: () => subscriptions.clear(),
  };
}
