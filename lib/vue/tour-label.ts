import {
  computed,
  defineComponent,
  h,
  onActivated,
  onBeforeMount,
  onDeactivated,
  onErrorCaptured,
  shallowRef,
  Teleport,
  type VNode,
  watch,
} from 'vue';
import { usageError } from '../shared/errors.js';
import type { OpenLabel } from '../tour/label-outlet.js';
import { LABEL_SLOT, type LabelSlot } from './label-slot.js';
import type { TourLabelComponent, TourLabelProps } from './types.js';

/** How Vue names an event handler as an error's source: in words, or in production by the codes of its error reference. */
const FROM_HANDLER = /event handler$|#runtime-[56]$/;

/** A component of its own, so that its parent hears what the slot itself throws. */
const Drawn = (_: object, { slots }: { slots: { default?: () => VNode[] } }): VNode[] | undefined =>
  slots.default?.();

/** One step's label. If it fails to draw, the tour is told, and the app goes on. */
const Boundary = defineComponent(
  (props: { fail(thrown: unknown): void }, { slots }) => {
    onErrorCaptured((thrown, _, source) => {
      if (FROM_HANDLER.test(source)) return true;
      props.fail(thrown);
      return false;
    });
    return () => h(Drawn, null, { default: () => slots.default?.() });
  },
  { props: ['fail'] },
);

function slotOf({ tour }: TourLabelProps): LabelSlot {
  const slot = (tour as { [LABEL_SLOT]?: LabelSlot } | undefined)?.[LABEL_SLOT];
  if (!slot) throw usageError('<TourLabel> needs a "tour" that useTour of "footlight/vue" has returned.');
  return slot;
}

const AnyTourLabel = defineComponent(
  (props: TourLabelProps, { slots }) => {
    const offer = {};
    const open = shallowRef<OpenLabel>();
    const isShown = shallowRef(false);
    const slot = computed(() => slotOf(props));
    // This is ahead of any component's `onMounted`, which may start the tour. A server runs neither.
    onBeforeMount(() => (isShown.value = true));
    onActivated(() => (isShown.value = true));
    onDeactivated(() => (isShown.value = false));
    watch(
      () => isShown.value && slot.value,
      (joined, _, onCleanup) => {
        if (!joined) return;
        const { outlet, offers } = joined;
        const unsubscribe = outlet.subscribe(() => (open.value = outlet.read()));
        open.value = outlet.read();
        offers.value = [...offers.value, offer];
        onCleanup(() => {
          unsubscribe();
          offers.value = offers.value.filter((other) => other !== offer);
        });
      },
      { flush: 'sync' },
    );

    return () => {
      const { outlet, offers } = slot.value;
      if (!open.value || offers.value.at(-1) !== offer) return null;
      const { container, key, context } = open.value;
      const label = h(
        Boundary,
        { fail: (thrown: unknown) => outlet.fail(key, thrown) },
        { default: () => slots.default?.({ ...context, tour: props.tour }) },
      );
      return h(Teleport, { to: container, key }, [label]);
    };
  },
  { name: 'TourLabel', props: ['tour'] },
);

/** Makes its slot the label of every step that has no `label.render`. The slot is given what `label.render` is. */
export const TourLabel = AnyTourLabel as unknown as TourLabelComponent;
