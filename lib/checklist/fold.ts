// The person's choice to fold a checklist or open it, which goes before its `open` option.
import type { StoredSet } from '../shared/stored-set.js';

export const isFoldedIn = ({ names }: StoredSet, open: boolean): boolean =>
  names.has('folded') || (!open && !names.has('unfolded'));

export function noteFold(choices: StoredSet, isFolded: boolean): void {
  choices.set(isFolded ? 'folded' : 'unfolded', true);
  choices.set(isFolded ? 'unfolded' : 'folded', false);
}
