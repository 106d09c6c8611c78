import { expect, test } from 'vitest';
import { fitWeights } from '../../bench/repair/fit/regression.mjs';
import { WEIGHTS } from '../../lib/repair/decide/weights.js';
import { Matcher } from '../../lib/repair/matcher.js';

test('every sign has a weight, and every weight a sign', () => {
  const description = { tag: 'button', text: 'Save', box: [0, 0, 40, 20] };
  const matcher = new Matcher([{ description, isShown: true, isFaint: () => false, parent: undefined }]);
  const { gone, contenders } = matcher.search(description, () => false).evidence;
  expect(Object.keys(Object.assign({}, gone, ...contenders.values())).sort()).toEqual(
    Object.keys(WEIGHTS).sort(),
  );
});

test('the fitting finds the odds of its examples', () => {
  const example = (isThere, importance) => ({
    choices: [{}, { sign: 1 }],
    isRight: [!isThere, isThere],
    importance,
  });
  expect(fitWeights([example(true, 3000), example(false, 1000)]).sign).toBeCloseTo(Math.log(3), 1);
});
