import beaconStyles from '../../styles/beacon.css';
import layerStyles from '../../styles/layer.css';
import tokens from '../../styles/tokens.css';
import { dropCopiesOf } from '../dom/copies.js';
import { attachStyledShadow, html, setStyles } from '../dom/elements.js';
import { raise } from '../dom/top-layer.js';
import { ancestors, isMatch, styleOf } from '../dom/tree.js';
import { mount } from '../overlay/mount.js';
import { boundsOf } from '../target/measure/bounds.js';
import { elementsAt } from '../target/measure/covers.js';
import { viewportOf, zoomOf } from '../target/measure/measure.js';

/** Half of a beacon's hit area, which must stay on screen. */
const REACH = 12;

/** What a beacon must be inside of, to take clicks and focus while its target does. */
const HOLDERS = [':modal', ':popover-open', '[aria-modal=true],[role=dialog],[role=alertdialog]'];

export interface Beacon {
  host: HTMLElement;
  /** Reads where it belongs, and returns the function that puts it there and says whether it moved. */
  measure(target: Element | undefined): () => boolean;
}

/** The top corner, at the line's end, of what shows of a target. None when something lies over it. */
function cornerOf(target: Element): [x: number, y: number] | undefined {
  const seen = boundsOf(target)?.visible;
  const viewport = viewportOf(document.documentElement);
  if (!seen) return;
  const [top] = elementsAt((seen.left + seen.right) / 2, (seen.top + seen.bottom) / 2, target);
  if (!ancestors(top).includes(target) && !ancestors(target).includes(top as Element)) return;
  const x =
    styleOf(target).direction === 'rtl'
      ? Math.max(seen.left, REACH)
      : Math.min(seen.right, viewport.right - REACH);
  return [x, Math.max(seen.top, viewport.top + REACH)];
}

export function createBeacon(name: string, onPress: (hadFocus: boolean) => void): Beacon {
  dropCopiesOf('footlight-hint');
  const host = html('footlight-hint');
  const button = html('button', { type: 'button', part: 'beacon', 'aria-label': name });
  const layer = html('div', { class: 'layer', popover: 'manual' }, button);
  attachStyledShadow(host, tokens, layerStyles, beaconStyles).append(layer);
  button.addEventListener('mousedown', (event) => event.preventDefault());
  button.addEventListener('click', () => {
    const hadFocus = button.matches(':focus');
    button.blur();
    onPress(hadFocus);
  });
  // A menu that holds the target must not take this for a click outside.
  for (const type of ['pointerdown', 'mousedown', 'click'])
    host.addEventListener(type, (event) => event.stopPropagation());
  let shownAt = '';

  return {
    host,
    measure(target) {
      const corner = target && cornerOf(target);
      const zoom = zoomOf(ancestors(host)[1] ?? document.body);
      const isHeld = ancestors(target).some((element) => HOLDERS.some((holder) => isMatch(element, holder)));
      return () => {
        // Coming back puts it above a dialog that has opened again meanwhile.
        if (!corner) host.remove();
        else if (isHeld) mount({ host, raise: () => raise(layer) }, target);
        else if (host.parentElement !== document.body) {
          host.slot = '';
          document.body.append(host);
          raise(layer);
        }
        const at = `${corner} ${zoom}`;
        if (at === shownAt) return false;
        shownAt = at;
        setStyles(layer, { zoom: `${1 / zoom}` });
        setStyles(button, { left: corner?.[0], top: corner?.[1] });
        return true;
      };
    },
  };
}
