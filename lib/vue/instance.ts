import { markRaw, onScopeDispose, shallowRef, watchEffect } from 'vue';
import { refreshState } from '../wizard/operations.js';
import type { Wizard } from '../wizard/types.js';
import { withMembers } from '../wizard/wizard.js';

/** Plugins have side effects, and a server never unmounts a component, so nothing there would undo them. */
export const inBrowserOnly = <Plugin>(plugins: readonly Plugin[] = []): readonly Plugin[] =>
  globalThis.document ? plugins : [];

/** While there are no steps, a wizard has one that is never played. */
export const orUnplayed = <Step>(steps: readonly Step[]): readonly (Step | { when(): boolean })[] =>
  steps?.length === 0 ? [{ when: () => false }] : steps;

/** Ties a wizard to the component: Vue follows its `state`, it follows what each `when` reads, and they end together. */
export function useInstance<Instance extends Wizard>(instance: Instance): Instance {
  const announced = shallowRef(instance.state);
  const track = (): unknown => announced.value;
  instance.subscribe((state) => (announced.value = state));
  watchEffect(() => {
    // With other data, a `when` may read other refs.
    track();
    refreshState(instance);
  });
  // A store that is made outside any component has no scope, and keeps its wizard.
  onScopeDispose(instance.destroy, true);
  const reactive = withMembers(instance, {
    get state() {
      track();
      // A listener that comes before ours must read the new state too.
      return instance.state;
    },
  });
  return markRaw(reactive) as Instance;
}
