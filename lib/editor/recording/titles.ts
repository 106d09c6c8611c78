// Drafts a title that tells a person what to do, and quotes nobody's data.
import { ancestors } from '../../dom/tree.js';
import { PLAIN_TITLES, shortened, tidyName } from '../../format/recorder/titles.js';
import { nameOf } from '../../format/selectors/name.js';
import { PageData } from '../../selectors/data/page-data.js';
import { isPrivateText } from '../../selectors/privacy.js';
import { isFixedText } from '../../selectors/readable.js';
import { isField, LIST_OPENER } from './controls.js';

const VERBS = {
  click: 'Click',
  doubleClick: 'Double-click',
  type: 'Fill in',
  select: 'Choose an option for',
  upload: 'Choose a file for',
};

export type Deed = keyof typeof VERBS;

/** A drop-down list's accessible name often takes in its value. */
function wordsOn(control: Element): string {
  const inner = control.querySelector(LIST_OPENER);
  if (inner) return wordsOn(inner);
  const name = nameOf(control);
  if (isField(control)) return name;
  return control.matches(LIST_OPENER)
    ? name.replace(tidyName(control.textContent ?? ''), '')
    : name || (control.textContent ?? '');
}

/** What follows a caption: a field's star or colon, or a count, as in "Clear completed (2)". */
const TRAILER = /([\u200b*:]+|\(\d+\))\s*$/;

/** What a control is called. Nothing, if that is data or an icon. */
export function captionOf(control: Element): string | undefined {
  const words = tidyName(wordsOn(control).replace(TRAILER, ''));
  const isOwn = /\p{L}/u.test(words) && isFixedText(words) && !isPrivateText(words, control, new PageData());
  return isOwn ? words : undefined;
}

/** On a page in another language a title is the caption alone, and so is in that language too. */
export function isInEnglish(element: Element): boolean {
  const language = ancestors(element).find((one) => one.getAttribute('lang'));
  return /^en\b/i.test(language?.getAttribute('lang') ?? 'en');
}

export interface Named {
  caption: string | undefined;
  isEnglish: boolean;
}

export function titleOf(deed: Deed, { caption, isEnglish }: Named): string {
  if (!caption) return PLAIN_TITLES[deed];
  return shortened(isEnglish ? `${VERBS[deed]} “${caption}”` : caption);
}

export function titleOfEntry(field: Named): string {
  return field.isEnglish ? `${titleOf('type', field)} and press Enter` : titleOf('type', field);
}

export function titleOfCommand(menu: Named, item: Named): string {
  if (!item.caption) return titleOf('select', menu);
  if (!menu.isEnglish) return shortened([menu.caption, item.caption].filter(Boolean).join(' › '));
  return shortened(`Open ${menu.caption ? `“${menu.caption}”` : 'this menu'} and choose “${item.caption}”`);
}
