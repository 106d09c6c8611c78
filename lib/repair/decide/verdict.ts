// Decides which contender is the target, or why none can be taken for it.

import { agrees, type Contender } from '../compare/contender.js';
import type { Comparer } from '../compare/likeness.js';
import { lookAlikesOf } from '../compare/look-alikes.js';
import { isNested } from '../compare/nesting.js';
import type { PageTree } from '../compare/page-tree.js';
import { hasNotMoved } from '../compare/shapes.js';
import type { Evidence } from '../compare/signs.js';
import { GAP, LEAST, LEAST_CHANCE, TIMES_AS_LIKELY, TIMES_AS_LIKELY_AS_GONE } from '../limits.js';
import type { Description, Doubt, RememberedTarget } from '../types.js';
import { candidatesFor } from './candidates.js';
import { chancesOf, type Weights } from './chances.js';
import { inTargetsExtent } from './extent.js';
import {
  withoutBareHeadings,
  withoutGroups,
  withoutLaterRepeats,
  withoutOtherToolbars,
  withoutWrappers,
} from './narrowing.js';
import { isPlausible, saysItIsTarget } from './plausible.js';
import { Twins } from './twins.js';
import { onlyOneWithItsName } from './unique-name.js';

/** All that is known of where a target may be. */
export interface Search {
  comparer: Comparer;
  tree: PageTree;
  target: RememberedTarget;
  /** Every element of the page, by its likeness. */
  ranking: Contender[];
  shortlist: Contender[];
  evidence: Evidence;
}

export interface Verdict {
  /** The likeliest elements that are shown, best first. */
  contenders: Contender[];
  /** With none, the first contender is the target. */
  doubt?: Doubt | undefined;
}

/** A hidden element counts only if it is well ahead, since many pages keep a hidden menu for phones. */
function isHidden({ comparer, target, ranking, shortlist }: Search, chosen: Contender | undefined): boolean {
  const hidden = ranking.find(({ described }) => !described.isShown);
  if (!hidden || (chosen && hasNotMoved(target, chosen.described.description))) return false;
  const overChosen = chosen && saysItIsTarget(comparer, target, chosen) ? chosen.likeness + GAP * 2 : 0;
  const least = Math.max(LEAST.toBeTheSame, (shortlist[0]?.likeness ?? 0) + GAP, overChosen);
  return hidden.likeness >= least && saysItIsTarget(comparer, target, hidden);
}

/** Two screens may have the very same buttons, under other headings. */
const mayBeOnOtherScreen = (best: Contender): boolean =>
  best.likeness < LEAST.toRepairOffCourse || ('heading' in best.respects && !agrees(best, 'heading'));

/** Whether it has the target's words, but is more like one of the look-alikes. */
function wasThereBefore({ comparer, target }: Search, contender: Contender): boolean {
  const claims = (one: Description): boolean =>
    comparer.compare(one, contender.described.description).likeness > contender.likeness;
  return saysItIsTarget(comparer, target, contender) && lookAlikesOf(target).some(claims);
}

export function verdictOn(search: Search, weights: Weights, isOffCourse = false): Verdict {
  const { comparer, tree, target, shortlist, evidence } = search;
  const refuse = (doubt: Doubt, favourites: Contender[] = []): Verdict => ({
    contenders: candidatesFor(target, favourites, search.ranking),
    doubt,
  });
  const twins = new Twins(comparer, target, shortlist);
  const plausible = shortlist.filter((one) =>
    isPlausible(comparer, target, one, evidence.contenders.get(one)),
  );
  const ofRightExtent = withoutWrappers(
    withoutGroups(withoutBareHeadings(plausible, target), target),
    target,
  );
  const narrowed = twins.narrow(withoutOtherToolbars(ofRightExtent, target, evidence));
  const eligible = target.takesFirst
    ? withoutLaterRepeats(narrowed, chancesOf(evidence, weights, narrowed, []))
    : narrowed;
  const implausible = shortlist.filter((one) => !plausible.includes(one));
  const chances = chancesOf(evidence, weights, eligible, implausible);
  const chanceOf = (one: Contender): number => chances.contenders.get(one) ?? 0;
  const ranking = [...eligible].sort((a, b) => chanceOf(b) - chanceOf(a));
  const isWellAhead = (one: Contender): boolean =>
    chanceOf(one) > Math.max(LEAST_CHANCE, chances.gone * TIMES_AS_LIKELY_AS_GONE) &&
    ranking.every(
      (other) =>
        isNested(other.described, one.described) || chanceOf(one) >= chanceOf(other) * TIMES_AS_LIKELY,
    );
  const chosen = ranking.find(isWellAhead) ?? onlyOneWithItsName(ranking, comparer, target);
  if (isHidden(search, chosen)) return refuse('hidden');
  const best = chosen ?? ranking.find(({ likeness }) => likeness >= LEAST.toList);
  if (!best) return refuse('unlike');

  const others = ranking.filter(({ described }) => !isNested(described, best.described));
  const contenders = [inTargetsExtent(best, target, comparer, tree), ...others];
  const doubt = twins.doubtAbout(best, others);
  if (doubt) return refuse(doubt, contenders);
  if (chosen)
    return isOffCourse && mayBeOnOtherScreen(best) ? refuse('off-course', contenders) : { contenders };
  const chanceOfOthers = others.reduce((sum, one) => sum + chanceOf(one), 0);
  if (chanceOfOthers > chances.gone) return refuse('tied', contenders);
  return wasThereBefore(search, best) ? refuse('look-alike', contenders) : refuse('unlike');
}
