import { html, setStyles } from '../../dom/elements.js';
import { compileSelector, matchesOf } from '../../format/selectors/compile.js';
import { findTarget } from '../../target/find/find.js';
import { grow, heightOf, widthOf } from '../../target/measure/box.js';
import { boxOf, seenBoxOf } from '../../target/measure/measure.js';
import { scrollToTarget } from '../../target/scroll-to-target.js';

const GAP = 6;

let drawn: HTMLElement | undefined;

/** Takes the tour out of sight, and rings an element above all that the app shows. */
export function ring(selectors: string[]): void {
  drawn?.remove();
  const element = findTarget(selectors.map(compileSelector));
  for (const host of matchesOf('pierce/footlight-tour'))
    for (const layer of host.shadowRoot?.querySelectorAll<HTMLElement>('[popover]') ?? [])
      setStyles(layer, { opacity: element && '0' });
  if (!element) return;
  scrollToTarget(element, { behavior: 'instant' });
  const box = grow(seenBoxOf(element) ?? boxOf(element), GAP);
  drawn = html('footlight-ring', { popover: 'manual' });
  setStyles(drawn, {
    all: 'initial',
    position: 'fixed',
    left: box.left,
    top: box.top,
    width: widthOf(box),
    height: heightOf(box),
    'border-radius': 8,
    'box-shadow': '0 0 0 2px #fff, 0 0 0 6px #5548e8, 0 0 0 200vmax #0006',
    'pointer-events': 'none',
  });
  document.documentElement.append(drawn);
  drawn.showPopover();
}
