import { matchesOf } from '../../format/selectors/compile.js';
import { isVisible } from '../../target/find/visible.js';

/** Not `:nth-of-type(1)`, which the editor writes for one particular element that has no name. */
const ASKS_FOR_FIRST = /:first-(child|of-type)/;

/** Whether a selector only asks for the first of several, as `.row` and `tr:first-child a` do. */
export function takesFirst(selector: string): boolean {
  if (ASKS_FOR_FIRST.test(selector)) return true;
  let visible = 0;
  for (const element of matchesOf(selector)) if (isVisible(element) && ++visible > 1) return true;
  return false;
}
