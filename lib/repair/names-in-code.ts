// The ids and classes of an element, without what a build has made up, since that changes with each build.
import { writtenClassesIn } from '../editor/selectors/classes.js';
import { isReadable } from '../editor/selectors/readable.js';
import { once } from './words.js';

export const joinUnique = (words: string[]): string => [...new Set(words.filter(Boolean))].join(' ');

export const writtenClasses = once(writtenClassesIn);

export const classesOf = (element: Element): string[] => writtenClasses(element.getAttribute('class') ?? '');

export const idOf = (element: Element): string =>
  element.getAttribute('id')?.split(' ').find(isReadable) ?? '';
