// What a control, and what came of using it, say of whether it only opens something.
import { ancestors, isMatch, styleOf } from '../../dom/tree.js';
import { nameOf } from '../../format/selectors/name.js';
import { LIST_ROLES, POPUP_ROLES } from '../../target/popups/declared.js';

const DECLARES = `summary,[role=tab],[role=combobox],[aria-expanded],[aria-haspopup]:not([aria-haspopup=false]),
  [popovertarget],[commandfor],:is([data-toggle],[data-bs-toggle]):not([data-toggle=button],[data-bs-toggle=button])`;
const CONTROL = `${DECLARES},a,button,input,select,textarea,label,[role=button],[role^=menuitem],[role=option]`;
const HOLDS_VALUE = `input:not([type=button],[type=submit]),select,textarea,label,[aria-checked],[role=option]`;

/** Neither list has to be whole: a control that is on neither is left to the author. */
const CHANGING =
  /\b(save|delete|remove|send|submit|pay|buy|confirm|apply|archive|publish|approve|discard|duplicate|update|reset|clear|(log|sign) ?out|danger|destructive)\b|speichern|löschen|entfernen|senden|enregistrer|supprimer|envoyer|guardar|eliminar|borrar|enviar|salva|excluir|opslaan|verwijder|сохран|удал|保存|删除|削除|저장|삭제/i;
const OPENING = /^\W*(show|view|more|edit|settings|options|filters?|details|help|advanced|menu|expand)\b/i;
const OPENING_CLASS = /\b(tab|accordion|collapsible|expander)\b/i;

/** Whatever these are called, they only show a list or a section. */
const ONLY_SHOWS =
  'summary,[role=tab],[role=combobox],[aria-haspopup=menu],[aria-haspopup=true],[aria-haspopup=listbox]';

export const controlAt = (element: Element): Element =>
  ancestors(element).find((one) => one.matches(CONTROL)) ?? element;

export const declaresOpening = (control: Element): boolean => control.matches(DECLARES);

export const holdsValue = (control: Element): boolean => control.matches(HOLDS_VALUE);

const wordsOf = (control: Element): string =>
  `${nameOf(control) || control.textContent} ${control.id} ${control.getAttribute('class')}`.replaceAll(
    '_',
    ' ',
  );

export const submits = (control: Element): boolean =>
  !!(control as HTMLButtonElement).form && /^(submit|reset|image)$/.test((control as HTMLButtonElement).type);

export const soundsLikeChange = (control: Element): boolean =>
  !control.matches(ONLY_SHOWS) && CHANGING.test(wordsOf(control));

export const soundsLikeOpening = (control: Element): boolean =>
  OPENING.test(nameOf(control)) || OPENING_CLASS.test(control.getAttribute('class') ?? '');

/** What a UI kit adds to the page is often a wrapper around the thing that has the role. */
export const partOf = (opened: Element, role: string): Element | undefined =>
  opened.matches(role) ? opened : (opened.querySelector(role) ?? undefined);

export const isFloating = (element: Element): boolean => /absolute|fixed/.test(styleOf(element).position);

/** A list of choices, or a form, comes before a change. A message may come after one. */
export const asksForMore = (opened: Element): boolean =>
  (!!partOf(opened, LIST_ROLES) && isMenu(opened)) ||
  !!partOf(opened, POPUP_ROLES)?.querySelector('input,select,textarea');

/** It floats over the page and is no dialog, in which an author goes on working. */
export function isMenu(opened: Element): boolean {
  if (isMatch(opened, ':popover-open')) return true;
  const line = ancestors(partOf(opened, LIST_ROLES) ?? opened);
  return line.slice(0, line.indexOf(opened) + 1).some(isFloating) && !partOf(opened, 'dialog,[role$=dialog]');
}

/** Whether a control's markup allows that it holds this open now. */
export function mayHoldOpen(control: Element, opened: Element): boolean {
  if (control.matches('[aria-expanded=false],[role=tab][aria-selected=false]')) return false;
  if (control.localName === 'summary') return !!control.parentElement?.contains(opened);
  const root = control.getRootNode() as Partial<Document>;
  const named = root.getElementById?.(control.getAttribute('aria-controls') ?? '');
  return !named || ancestors(opened).includes(named) || opened.contains(named);
}
