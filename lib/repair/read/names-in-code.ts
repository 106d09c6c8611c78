// The ids and classes of an element, without what a build has made up, since that changes with each build.

import { writtenClassesIn } from '../../selectors/classes.js';
import { isReadable } from '../../selectors/readable.js';
import { memoize } from '../../shared/memoize.js';

export const joinUnique = (words: string[]): string => [...new Set(words.filter(Boolean))].join(' ');

export const writtenClasses = memoize(writtenClassesIn);

export const classesOf = (element: Element): string[] => writtenClasses(element.getAttribute('class') ?? '');

export const idOf = (element: Element): string =>
  element.getAttribute('id')?.split(' ').find(isReadable) ?? '';
