import { posix } from 'node:path';

/** The stepper examples, as the gallery links to them. */
export const STEPPERS = [
  { href: '../steppers/index.html', title: 'Sign-up', about: 'A form that branches and survives a reload.' },
  {
    href: '../steppers/set-up.html',
    title: 'Set-up',
    about: 'Vertical, with optional steps and a tour over it.',
  },
  {
    href: '../steppers/introduction.html',
    title: 'Introduction',
    about: 'Swiped through on a phone, with dots.',
  },
];

/** The links between the examples, for the one at `path`. */
export function stepperLinks(path) {
  const links = STEPPERS.map(({ href, title }) => {
    const file = posix.basename(href);
    const mark = file === posix.basename(path) ? ' aria-current="page"' : '';
    return `<a href="./${file}"${mark}>${title}</a>`;
  });
  return `<nav class="examples" aria-label="Stepper examples">
      ${links.join('\n      ')}
    </nav>`;
}
