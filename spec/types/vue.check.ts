import type { TourOptions } from 'footlight';
import { TourLabel, useTour, useWizard } from 'footlight/vue';
import { h, ref, useTemplateRef } from 'vue';

declare const shared: TourOptions;

export function useTours() {
  const more = useTemplateRef<HTMLElement>('more');
  const tour = useTour(() => ({
    data: { name: '' },
    steps: [{ target: ref<HTMLElement>(), also: [more, '#other'] }],
  }));
  useTour(shared);
  tour.state.data.name satisfies string;
  // @ts-expect-error: no such hit test
  useTour({ steps: [{ hitTest: 'typo' }] });
  h(TourLabel, { tour });
  type Slot = InstanceType<typeof TourLabel<{ name: string }>>['$slots']['default'];
  (({ state }) => [h('b', state.data.name.trim())]) satisfies Slot;
}

export function useWizards() {
  const wizard = useWizard({ steps: [{ id: 'account', heading: 'Account' }] });
  wizard.state.step?.heading satisfies string | undefined;
  // @ts-expect-error: no such step
  wizard.goTo('typo');
  // @ts-expect-error: a wizard is no tour
  new TourLabel({ tour: wizard });
}
