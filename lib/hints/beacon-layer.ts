import beaconStyles from '../../styles/beacon.css';
import layerStyles from '../../styles/layer.css';
import tokens from '../../styles/tokens.css';
import { dropCopiesOf } from '../dom/copies.js';
import { attachStyledShadow, html, setStyles } from '../dom/elements.js';
import { raise } from '../dom/top-layer.js';
import { ancestors } from '../dom/tree.js';
import { mount } from '../overlay/mount.js';
import { zoomOf } from '../target/measure/measure.js';
import type { Spot } from './beacon.js';

/** The beacons of the page, or of one dialog or menu. They share a layer, since each layer slows every hit test. */
export class BeaconLayer {
  readonly host: HTMLElement;
  readonly #layer = html('div', { class: 'layer', popover: 'manual' });
  #shownAt = '';

  constructor() {
    dropCopiesOf('footlight-hint');
    this.host = html('footlight-hint');
    attachStyledShadow(this.host, tokens, layerStyles, beaconStyles).append(this.#layer);
    // A menu that holds the target must not take this for a click outside.
    for (const type of ['pointerdown', 'mousedown', 'click'])
      this.host.addEventListener(type, (event) => event.stopPropagation());
  }

  /** Hit tests pass over the beacons until the next `show`. Unlike `display: none`, this keeps focus and the ripple. */
  standAside(): void {
    setStyles(this.#layer, { 'content-visibility': 'hidden' });
  }

  /** Shows just these beacons, which have one holder. Returns whether any has moved. */
  show(spots: [Spot, ...Spot[]]): boolean {
    const { host } = this;
    const layer = this.#layer;
    const [{ holder, target }] = spots;
    if (holder) mount({ host, raise: () => raise(layer) }, target);
    else if (host.parentElement !== document.body) {
      document.body.append(host);
      raise(layer);
    }
    const zoom = zoomOf(ancestors(host)[1] ?? document.body);
    setStyles(layer, { zoom: `${1 / zoom}`, 'content-visibility': 'visible' });
    const buttons = new Set<Element>(spots.map(({ button }) => button));
    for (const child of [...layer.children]) if (!buttons.has(child)) child.remove();
    for (const { button, corner } of spots) {
      if (button.parentNode !== layer) layer.append(button);
      setStyles(button, { left: corner[0], top: corner[1] });
    }
    const before = this.#shownAt;
    this.#shownAt = `${spots.map(({ corner }) => corner)} ${zoom}`;
    return this.#shownAt !== before;
  }
}
