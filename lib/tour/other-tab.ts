import { isOver, type SavedTour } from './saved-tour.js';

export interface RunBeginning {
  /** The person, or the app, asked for this run whether or not it had been seen. */
  isAskedFor: boolean;
  seen: SavedTour['seen'];
}

/** What a tab takes from the record that another has written, and whether it must stop writing its own. */
export function meetOtherTab(
  mine: SavedTour,
  theirs: SavedTour,
  revision: number | string,
  began: RunBeginning,
  isActive: boolean,
): { adopted: SavedTour; mustYield: boolean } {
  const { seen, isDismissed, snoozed } = theirs;
  const isFinishedThere = isOver(theirs, revision) && !isOver(mine, revision) && !began.isAskedFor;
  // A tab from before a deploy must not put its older revision back.
  const isOutdated = seen !== undefined && seen !== revision && seen !== began.seen;
  // Whether the tour has been seen is for the last tab that said so.
  const isFinishedHere = isOver(mine, revision) && seen !== revision && !isActive;
  const adopted: SavedTour = isFinishedHere ? {} : { seen, isDismissed, snoozed };
  if (mine.prepared && theirs.prepared && theirs.began === mine.began)
    adopted.prepared = [...new Set([...mine.prepared, ...theirs.prepared])];
  return { adopted, mustYield: isFinishedThere || isOutdated };
}
