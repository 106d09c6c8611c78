// The shop's own news of its orders.
import { withLifecycleCallbacks } from 'react-admin';

const listeners = new Set();

async function afterCreate(result) {
  for (const listener of listeners) listener();
  return result;
}

export const withOrderEvents = (provider) =>
  withLifecycleCallbacks(provider, [{ resource: 'orders', afterCreate }]);

export function onOrderCreated(listener) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
