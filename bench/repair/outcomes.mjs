// What became of each lost target, and the table that counts them.

export const TABLE_HEAD =
  '| Releases | Lost | Of them gone | Repaired rightly | Repaired wrongly |\n|---|---|---|---|---|';

export function outcomeOf({ exists, isRepaired, isRight }) {
  if (!exists) return isRepaired ? 'goneWrong' : 'gone';
  if (!isRepaired) return 'refused';
  return isRight ? 'right' : 'wrong';
}

export function rowOf(name, outcomes) {
  const count = (...kinds) => outcomes.filter((outcome) => kinds.includes(outcome)).length;
  const share = (part, whole) => `${part} (${((100 * part) / (whole || 1)).toFixed(1)}%)`;
  const cells = [
    outcomes.length,
    count('gone', 'goneWrong'),
    share(count('right'), count('right', 'refused', 'wrong')),
    share(count('wrong', 'goneWrong'), outcomes.length),
  ];
  return `| ${name} | ${cells.join(' | ')} |`;
}
