// Turns the way to a target into the step's `prepare`, and into words for the author.
import type { FileStep } from '../draft.js';
import type { Notice } from '../panel/panel.js';
import type { Opener } from './trail.js';

export type Prepare = NonNullable<FileStep['prepare']>;

export const toPrepare = (way: readonly Opener[]): Prepare =>
  way.map(({ do: act, selectors }) => ({
    do: act,
    target: selectors.length > 1 ? selectors : selectors[0],
  })) as Prepare;

export const onlyOpens = (prepare: Prepare = []): boolean =>
  prepare.every((action) => action.do === 'click' || action.do === 'hover');

const isRuledOut = ({ verdict, selectors }: Opener): boolean =>
  verdict === 'changes' || verdict === 'style' || !selectors.length;

/** As much of a way as can be written with no question asked. */
export function safePrepareOf(way: readonly Opener[]): Prepare | undefined {
  const end = way.findIndex((opener) => opener.verdict !== 'opens' || isRuledOut(opener));
  const safe = end < 0 ? way : way.slice(0, end);
  return safe.length ? toPrepare(safe) : undefined;
}

const inWords = (way: readonly Opener[]): string =>
  way.map(({ do: act, name }) => `${act === 'click' ? 'clicks' : 'points at'} “${name}”`).join(', then ');

export const tellOfPrepare = (way: readonly Opener[]): Notice => ({
  text: `To show this target, the tour first ${inWords(way)}.`,
});

/** Says what the tour will do to bring a target into sight, or why it will not. `accept` writes a way that is in doubt. */
export function tellOfWay(way: readonly Opener[], accept: () => void): Notice | undefined {
  const barred = way.findLast(isRuledOut);
  const unsure = way.findLast(({ verdict }) => verdict === 'unsure');
  if (barred?.verdict === 'style')
    return {
      text: `Only a real pointer on “${barred.name}” shows this, so the tour cannot. Add a step before it that asks people to point there.`,
    };
  if (barred)
    return {
      text: `This appeared after “${barred.name}”, which the tour will not press for people. Add a step before it that asks them to.`,
    };
  if (!unsure) return way.length ? tellOfPrepare(way) : undefined;
  return {
    text: `This appeared after “${unsure.name}”. If that only opens it and changes nothing, the tour can click it first.`,
    offers: { 'Click it first': accept },
  };
}
