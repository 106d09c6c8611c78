import { fieldIn, isSelect, takesText } from '../../actions/fields.js';
import type { ActionGuard } from '../../actions/perform.js';
import { findTarget } from '../../target/find/find.js';
import { isMasked } from './conceal-rules.js';
import type { News } from './protocol.js';

/** The field that an action on an element fills in, or else the element. */
export const fieldAt = (element: Element): Element =>
  fieldIn(element, takesText) ?? fieldIn(element, isSelect) ?? element;

/** A password that the app has been asked to show is still one. */
const PASSWORD = '[type=password i],[autocomplete$=-password i]';

/** Whether what an action enters at an element must be published nowhere. */
export function takesSecrets(element: Element): boolean {
  const field = fieldAt(element);
  const isDotted = getComputedStyle(field).getPropertyValue('-webkit-text-security') !== 'none';
  return field.matches(PASSWORD) || isDotted || isMasked(field);
}

/** A guard that also tells the command of each secret, before it is entered. */
export const tellingSecrets =
  (guard: ActionGuard, tell: (news: News) => Promise<void>): ActionGuard =>
  async (action, aim, context) => {
    await guard(action, aim, context);
    const element = aim && findTarget(aim);
    if ((action.do === 'type' || action.do === 'select') && element && takesSecrets(element))
      await tell({ type: 'secret', text: action.do === 'type' ? action.text : action.value });
  };
