// A selector goes into a tour file, which is committed and served. So it never quotes people's data.
import { ACCOUNT_IN_CODE } from './data/account-menu.js';
import { isMailAddressIn, partsOf } from './data/content.js';
import type { Data, PageData } from './data/page-data.js';
import { foldedWordsIn, isMadeOf } from './data/words.js';

/** More than a text that is short enough for a selector can be spread over. */
const MOST_PARTS = 40;

/** A small number in a name is more often a place than a value. */
const isTelling = (word: string): boolean => !/^\d\d?$/.test(word);

const hasWordOf = (value: string, words: string[]): boolean =>
  foldedWordsIn(value).some((word) => isTelling(word) && isMadeOf(word, words));

const wordsOf = ({ text, unseen }: Data): string[] => [...foldedWordsIn(text), ...unseen];

/** Whether an element's text or name, or the value of one of its attributes, holds data. */
export function isPrivateValue(value: string, element: Element, page: PageData): boolean {
  if (isMailAddressIn(value) || /^(mailto|tel|sms):/i.test(value)) return true;
  return hasWordOf(value, page.around(element).flatMap(wordsOf));
}

/** An element's text takes in that of the rows in it. */
export const isPrivateText = (text: string, element: Element, page: PageData): boolean =>
  isPrivateValue(text, element, page) ||
  hasWordOf(
    text,
    partsOf(element, MOST_PARTS).flatMap((part) => foldedWordsIn(page.dataOf(part)?.text ?? '')),
  );

/** Of the account menu, only the name on it may have been made into an id or a class. Its items' are written by hand. */
export function isPrivateInCode(name: string, element: Element, page: PageData): boolean {
  const words = page.around(element).flatMap((data) => {
    if (data.kind === 'row') return wordsOf(data);
    return data.kind === 'account badge'
      ? foldedWordsIn(data.text).filter((word) => !ACCOUNT_IN_CODE.test(word))
      : [];
  });
  return isMailAddressIn(name) || hasWordOf(name, words);
}
