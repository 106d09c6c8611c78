// Makes several examples of each labelled target: with the redesign run backwards too, with the target in a
// look-alike's place, and with the answer removed from the page.
import { importTypeScript } from '../../../scripts/setup/import-typescript.mjs';

const { Matcher } = await importTypeScript('lib/repair/matcher.ts');
const { isNested, areSeenAsOne } = await importTypeScript('lib/repair/compare/nesting.ts');

/** How much a made example counts, beside a labelled one. */
const BACKWARDS = 0.7;
const REORDERED = 0.25;
const REMOVED = 0.1;

const matchers = new Map();
const matcherOf = (page) => matchers.get(page) ?? matchers.set(page, new Matcher(page)).get(page);

function exampleOf(record, page, answers, importance, isRuledOut = () => false) {
  const matcher = matcherOf(page);
  const search = matcher.search(matcher.unmask(record), isRuledOut);
  const isAnswer = ({ described }) => answers.some((answer) => areSeenAsOne(answer, described));
  const isRight = [!answers.length, ...search.shortlist.map(isAnswer)];
  const choices = [search.evidence.gone, ...search.evidence.contenders.values()];
  return { search, choices, isRight, importance };
}

function withAndWithoutAnswer(record, page, answers, importance) {
  const example = exampleOf(record, page, answers, importance);
  if (!answers.length) return [example];
  const isRemoved = (one) => answers.some((answer) => isNested(answer, one));
  return [example, exampleOf(record, page, [], importance * REMOVED, isRemoved)];
}

/** The record as if the target had changed places with its nearest look-alike, where words tell the two apart. */
function reordered(record) {
  const [copy, ...others] = record.lookAlikes ?? [];
  if (!['name', 'text', 'icons', 'around', 'heading'].some((trait) => record[trait] && copy?.[trait])) return;
  const inPlaceOf = (one, { box }) => ({ ...one, box: [...box.slice(0, 2), ...one.box.slice(2)] });
  const turn = record.turn && (record.turn === 'first' ? 'later' : 'first');
  return {
    ...inPlaceOf(record, copy),
    turn,
    takesFirst: false,
    lookAlikes: [inPlaceOf(copy, record), ...others],
  };
}

function examplesFrom({ before, after, was, answers, takesFirst }, importance) {
  const record = matcherOf(before).remember(was, takesFirst);
  const moved = reordered(record);
  return [
    ...withAndWithoutAnswer(record, after, answers, importance),
    ...(moved ? withAndWithoutAnswer(moved, after, answers, importance * REORDERED) : []),
  ];
}

/** The first example is the labelled one. */
export function examplesOf(target) {
  const { before, after, was, answers } = target;
  const forwards = examplesFrom(target, 1);
  const now = forwards[0].search.shortlist.find(({ described }) => answers.includes(described))?.described;
  if (!now) return forwards;
  return [
    ...forwards,
    ...examplesFrom({ before: after, after: before, was: now, answers: [was] }, BACKWARDS),
  ];
}
