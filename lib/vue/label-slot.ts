import { shallowRef } from 'vue';
import { LabelOutlet } from '../tour/label-outlet.js';

/** Where a tour keeps its `LabelSlot`. */
export const LABEL_SLOT: unique symbol = Symbol();

/** What a tour shares with its `TourLabel`. */
export class LabelSlot {
  readonly outlet = new LabelOutlet();
  /** The components that offer to draw the label. The last one does, and with none it is the ordinary label. */
  readonly offers = shallowRef<readonly object[]>([]);
}
