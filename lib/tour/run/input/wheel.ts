import { originOf } from '../../../dom/events.js';
import { styleOf } from '../../../dom/tree.js';
import { clipsOf } from '../../../target/measure/clips.js';
import { elementsAt } from '../../../target/measure/covers.js';
import type { InputContext } from './context.js';

const PIXELS_PER_LINE = 20;

/** Over the dim, the browser scrolls only the page. This lets the wheel reach a scroller under it too. */
export function forwardWheel({ screen: { overlay }, signal }: InputContext): void {
  const onWheel = (event: WheelEvent): void => {
    if (event.ctrlKey || !originOf(event).classList.contains('catcher')) return;
    const [under] = elementsAt(event.clientX, event.clientY, document.body);
    if (!under) return;
    const unit = event.deltaMode ? PIXELS_PER_LINE : 1;
    const scrollers = clipsOf(under).flatMap(({ element, isViewport }) => (isViewport ? [] : element));
    for (const element of [under, ...scrollers]) {
      if (!/auto|scroll/.test(styleOf(element).overflow)) continue;
      const { scrollLeft, scrollTop } = element;
      element.scrollBy({ left: event.deltaX * unit, top: event.deltaY * unit, behavior: 'instant' });
      if (element.scrollLeft === scrollLeft && element.scrollTop === scrollTop) continue;
      event.preventDefault();
      return;
    }
  };
  overlay.layer.addEventListener('wheel', onWheel, { signal, passive: false });
}
