// The titles that `import` and the editor's Record draft for an author to improve on.

const LONGEST_TITLE = 80;

/** For an element that has no name, or one that must not be quoted. */
export const PLAIN_TITLES = {
  click: 'Click here',
  doubleClick: 'Double-click here',
  hover: 'Point here',
  type: 'Fill in this field',
  select: 'Choose an option',
  upload: 'Choose a file',
};

/** Without the characters of an icon font, and on one line. */
export const tidyName = (name: string): string =>
  name
    .replace(/\p{Co}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();

export function shortened(title: string): string {
  const characters = [...title];
  if (characters.length <= LONGEST_TITLE) return title;
  return `${characters
    .slice(0, LONGEST_TITLE - 1)
    .join('')
    .trimEnd()}…`;
}
