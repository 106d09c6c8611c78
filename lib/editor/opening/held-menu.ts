import { parseChord } from '../../actions/chord.js';
import { press } from '../../actions/keyboard.js';
import { click, hover } from '../../actions/pointer.js';
import { ancestors, isMatch } from '../../dom/tree.js';
import { LIST_ROLES } from '../../target/popups/declared.js';
import { isDrawn } from './sight.js';
import { isMenu, partOf } from './signs.js';
import type { Opener } from './trail.js';

/** An app gets this many ms to begin shutting a list. */
const ANSWER_TIME = 250;

/**
 * The menu that a target was picked in. The app has not heard the pointer or focus leave it, so it stays open while the
 * step is written, and it is for the editor to shut it afterwards.
 */
export class HeldMenu {
  #opener: Opener | undefined;

  /** Shutting the outermost menu shuts those in it. A dialog or a tab is left as it is. */
  hold(way: readonly Opener[]): void {
    this.#opener = way.find(
      ({ do: act, opened, verdict }) =>
        verdict === 'opens' && isDrawn(opened) && (act === 'hover' || isMenu(opened)),
    );
  }

  /** The author has pressed something in the app, which shuts a menu by itself unless that waits for the pointer to leave. */
  leaveToApp(pressed: Element): void {
    if (this.#opener?.do === 'hover' && !this.#opener.opened.contains(pressed)) this.shut();
    this.#opener = undefined;
  }

  shut(): void {
    const opener = this.#opener;
    this.#opener = undefined;
    if (!opener || !isDrawn(opener.opened)) return;
    const { control, opened } = opener;
    const list = partOf(opened, LIST_ROLES);
    if (opener.do === 'hover') for (const left of [opened, control]) hover(document.body, left);
    else if (isMatch(opened, ':popover-open')) (opened as HTMLElement).hidePopover();
    else if (list) shutList(list, control);
    else click(control, {});
  }
}

/** A list that Escape does nothing to is shut as it was opened. */
async function shutList(list: Element, control: Element): Promise<void> {
  let hasAnswered = false;
  const observer = new MutationObserver(() => (hasAnswered = true));
  for (const watched of [control, ...ancestors(list)]) observer.observe(watched, { attributes: true });
  press(list, parseChord('Escape'), {});
  await new Promise((resolve) => setTimeout(resolve, ANSWER_TIME));
  observer.disconnect();
  if (!hasAnswered && isDrawn(list)) click(control, {});
}
