import buttonStyles from '../../../styles/buttons.css';
import editorStyles from '../../../styles/editor.css';
import layerStyles from '../../../styles/layer.css';
import tokens from '../../../styles/tokens.css';
import { dropCopiesOf } from '../../dom/copies.js';
import { attachStyledShadow, html, setStyles } from '../../dom/elements.js';
import { raise } from '../../dom/top-layer.js';
import { ancestors, focusedElement, isWithin } from '../../dom/tree.js';
import { menuOn } from '../../overlay/holder.js';
import { homeFor, openMenu } from '../../overlay/mount.js';
import { isVisible } from '../../target/find/visible.js';
import { zoomOf } from '../../target/measure/measure.js';
import { LIST_ROLES } from '../../target/popups/declared.js';

/** A list that floats over the page now. It may shut at a press outside it, before the author can pick from it. */
export const openList = (): Element | undefined =>
  [...document.querySelectorAll(LIST_ROLES)].findLast((list) => isVisible(list) && menuOn(ancestors(list)));

/** The editor's element, which it keeps above the app and inside whatever would make it inert. */
export class PanelLayer {
  readonly host: HTMLElement;
  readonly layer = html('div', { class: 'layer', popover: 'manual', dir: 'ltr', lang: 'en' });

  constructor() {
    dropCopiesOf('footlight-editor');
    this.host = html('footlight-editor');
    attachStyledShadow(this.host, tokens, layerStyles, buttonStyles, editorStyles).append(this.layer);
  }

  /** `inUse` is the element of the app that the author is working with. Its dialog or menu must stay open. */
  mount(inUse: Element | undefined): void {
    const { host } = this;
    for (const name of ['inert', 'aria-hidden']) host.removeAttribute(name);
    const [parent, slot] = homeFor(host, openMenu(host, inUse) ?? openList() ?? inUse);
    if (host.parentElement !== parent || host.slot !== slot) {
      const focused = focusedElement();
      const hadFocus = isWithin(focused, [host]);
      if (slot || host.slot) host.slot = slot;
      // At the end, it changes no other element's position, by which a selector may find it.
      parent.append(host);
      this.raise();
      if (hadFocus) (focused as HTMLElement).focus({ preventScroll: true });
    }
    setStyles(this.layer, { zoom: `${1 / zoomOf(ancestors(host)[1] ?? document.body)}` });
  }

  raise(): void {
    if (this.host.isConnected) raise(this.layer);
  }
}
