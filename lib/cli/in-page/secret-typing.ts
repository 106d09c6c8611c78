import { isCharacter, parseChord } from '../../actions/chord.js';
import { fieldIn, takesText } from '../../actions/fields.js';
import { focusOnPage } from '../../actions/focus.js';
import type { ActionGuard } from '../../actions/perform.js';
import { isPassword } from '../../page-copy/password.js';
import { findTarget } from '../../target/find/find.js';
import { isMasked } from './conceal-rules.js';
import { link } from './link.js';

/** Adds to a guard: a command that asks is told what is about to be typed into a password or masked field. */
export const tellingSecrets =
  (guard: ActionGuard): ActionGuard =>
  async (action, aim, context) => {
    await guard(action, aim, context);
    const isKey = action.do === 'press' && isCharacter(parseChord(action.key).key);
    const text = action.do === 'type' ? action.text : isKey && action.key;
    if (!text || !link.__footlightSecret) return;
    const aimed = aim && findTarget(aim);
    const focused = isKey ? [focusOnPage(context.input), context.input.focused] : [];
    const fields = [aimed && (fieldIn(aimed, takesText) ?? aimed), ...focused].filter((field) => !!field);
    const field = fields.find(isPassword) ?? fields.find(isMasked);
    if (!field) return;
    const secrecy = isPassword(field) ? 'password' : 'masked';
    await link.__footlightSecret(text, secrecy);
    // Keys build a secret up one at a time.
    if (isKey) await link.__footlightSecret(((field as HTMLInputElement).value ?? '') + text, secrecy);
  };
