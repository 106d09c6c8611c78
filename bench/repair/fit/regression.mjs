// Finds the weights under which the right answers are likeliest, by gradient descent with Adam's step sizes.

/** Draws each weight towards zero, so that a sign must show in many examples to count for much. */
const SHRINKAGE = 1.5;
const ROUNDS = 120;
const FIRST_STEP = 0.3;

/** Each choice of an example as the indexes and values of its signs. */
function choicesOf({ choices }, names) {
  return choices.map((signs) => {
    const shown = Object.keys(signs).filter((name) => signs[name]);
    return { at: shown.map((name) => names.indexOf(name)), values: shown.map((name) => signs[name]) };
  });
}

function addGradient(gradient, weights, { choices, isRight, importance }) {
  const odds = choices.map(({ at, values }) =>
    Math.exp(values.reduce((sum, value, index) => sum + value * weights[at[index]], 0)),
  );
  const all = odds.reduce((sum, one) => sum + one);
  const right = odds.reduce((sum, one, choice) => sum + (isRight[choice] ? one : 0), 0);
  choices.forEach(({ at, values }, choice) => {
    const error = importance * (odds[choice] / all - (isRight[choice] ? odds[choice] / right : 0));
    for (let index = 0; index < at.length; index++) gradient[at[index]] += error * values[index];
  });
}

/** An example has the signs of each of its `choices`, whether each `isRight`, and an `importance`. */
export function fitWeights(examples) {
  const names = Object.keys(Object.assign({}, ...examples[0].choices));
  const rows = examples
    .filter(({ isRight }) => isRight.includes(true))
    .map((example) => ({ ...example, choices: choicesOf(example, names) }));
  const [weights, slopes, squares] = [0, 0, 0].map(() => new Float64Array(names.length));
  for (let round = 1; round <= ROUNDS; round++) {
    const gradient = weights.map((weight) => weight * SHRINKAGE);
    for (const row of rows) addGradient(gradient, weights, row);
    const step = FIRST_STEP * (1 - round / ROUNDS);
    gradient.forEach((slope, at) => {
      slopes[at] = 0.85 * slopes[at] + 0.15 * slope;
      squares[at] = 0.95 * squares[at] + 0.05 * slope ** 2;
      const spread = Math.sqrt(squares[at] / (1 - 0.95 ** round)) || 1;
      weights[at] -= (step * slopes[at]) / (1 - 0.85 ** round) / spread;
    });
  }
  return Object.fromEntries(names.map((name, at) => [name, Math.round(weights[at] * 100) / 100]));
}
