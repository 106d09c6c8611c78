import { find } from '../sample-app/app/dom.js';

/** Folds the sidebar where it would push the page down. With no script it stays open. */
export function foldContentsWhenNarrow(): void {
  const contents = find<HTMLDetailsElement>(document, '.contents details');
  const wide = matchMedia('(min-width: 860px)');
  const follow = (): void => {
    contents.open = wide.matches;
  };
  wide.addEventListener('change', follow);
  follow();
}
