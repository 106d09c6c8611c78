import { originOf } from '../dom/events.js';
import { ancestors, isOwnElement } from '../dom/tree.js';
import { ADD_KEY, PANEL_KEY } from './panel/words.js';

export interface KeyActions {
  /** `from` is the control of the app that has focus. */
  add(from: Element | undefined): void;
  turnToApp(): void;
  turnToPanel(): void;
  save(): void;
  undo(): void;
  redo(): void;
  shutMenu(): void;
}

const isChord = ({ ctrlKey, metaKey, key }: KeyboardEvent, letter: string): boolean =>
  (ctrlKey || metaKey) && key.toLowerCase() === letter;

/** Does what a key does in the app as in the panel, and returns whether it was one. An app that `isInUse` keeps its own Ctrl+S. */
export function onShortcut(event: KeyboardEvent, actions: KeyActions, isInUse: boolean): boolean {
  const isSave = !isInUse && isChord(event, 's');
  if (!isSave && event.key !== ADD_KEY && event.key !== PANEL_KEY) return false;
  event.preventDefault();
  const origin = originOf(event);
  const isInPanel = ancestors(origin).some(isOwnElement);
  if (isSave) actions.save();
  else if (event.key === ADD_KEY) actions.add(isInPanel || origin.matches('html,body') ? undefined : origin);
  else if (isInPanel) actions.turnToApp();
  else actions.turnToPanel();
  return true;
}

export function onPanelKey(event: KeyboardEvent, actions: KeyActions): void {
  if (onShortcut(event, actions, false)) return;
  if (event.key === 'Escape') actions.shutMenu();
  else if (isChord(event, 'y') || (isChord(event, 'z') && event.shiftKey)) actions.redo();
  else if (isChord(event, 'z')) actions.undo();
  else return;
  // Escape would also shut the app's dialog, which the panel may be inside of.
  event.preventDefault();
}
