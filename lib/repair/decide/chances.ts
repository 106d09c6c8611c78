// Turns signs into chances, by a conditional logit model in which "gone" is one of the choices.
import type { Contender } from '../compare/contender.js';
import { isNested } from '../compare/nesting.js';
import type { Evidence, Signs } from '../compare/signs.js';

export type Weights = Readonly<Record<string, number>>;

export interface Chances {
  gone: number;
  contenders: Map<Contender, number>;
}

const sumOf = (values: number[]): number => values.reduce((sum, one) => sum + one, 0);

/** The chance that each eligible contender is the target, and that none is. */
export function chancesOf(
  evidence: Evidence,
  weights: Weights,
  eligible: Contender[],
  implausible: Contender[],
): Chances {
  const weigh = (signs: Signs = {}): number =>
    Math.exp(sumOf(Object.entries(signs).map(([sign, value]) => value * (weights[sign] ?? 0))));
  const oddsOf = (one: Contender): number => weigh(evidence.contenders.get(one));
  const gone = weigh(evidence.gone);
  const all = gone + sumOf(eligible.map(oddsOf));
  const chanceOf = (one: Contender): number => {
    // When an element was set aside for its words, its chance must not pass to its own wrapper or part.
    const nested = implausible.filter((other) => isNested(other.described, one.described));
    return oddsOf(one) / (all + sumOf(nested.map(oddsOf)));
  };
  return { gone: gone / all, contenders: new Map(eligible.map((one) => [one, chanceOf(one)])) };
}
