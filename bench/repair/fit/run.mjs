// Fits lib/repair/decide/weights.ts to the pairs that are marked for tuning. It never opens those that are held out.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { root } from '../../../scripts/setup/checkout.mjs';
import { ensureBrowser } from '../../../scripts/setup/ensure-browser.mjs';
import { importTypeScript } from '../../../scripts/setup/import-typescript.mjs';
import { outcomeOf, rowOf, TABLE_HEAD } from '../outcomes.mjs';
import { readPairs } from '../pairs.mjs';
import { fetchReleases } from '../releases.mjs';
import { describePair } from './descriptions.mjs';
import { examplesOf } from './examples.mjs';
import { fitWeights } from './regression.mjs';

const FOLDS = 6;

const { verdictOn } = await importTypeScript('lib/repair/decide/verdict.ts');

async function readTuningPairs() {
  const tuning = await readPairs('tuning');
  await fetchReleases(tuning);
  const browser = await chromium.launch({ executablePath: await ensureBrowser() });
  try {
    const pairs = [];
    for (const pair of tuning) {
      const targets = await describePair(browser, pair);
      pairs.push({
        ...pair,
        targets: targets.map((target) => ({ ...target, examples: examplesOf(target) })),
      });
    }
    return pairs;
  } finally {
    await browser.close();
  }
}

const fitTo = (pairs) =>
  fitWeights(pairs.flatMap(({ targets }) => targets.flatMap(({ examples }) => examples)));

function judge({ answers, examples: [labelled] }, weights) {
  const { contenders, doubt } = verdictOn(labelled.search, weights);
  const isRight = answers.includes(contenders[0]?.described);
  return outcomeOf({ exists: answers.length > 0, isRepaired: !doubt, isRight });
}

/** Judges each pair by weights that were fitted without it. */
function crossValidate(pairs) {
  const weightsByFold = Array.from({ length: FOLDS }, (_, fold) =>
    fitTo(pairs.filter((_, at) => at % FOLDS !== fold)),
  );
  const outcomes = pairs.map(({ targets }, at) =>
    targets.map((one) => judge(one, weightsByFold[at % FOLDS])),
  );
  const rows = pairs.map(({ name }, at) => rowOf(name, outcomes[at]));
  return [TABLE_HEAD, ...rows, rowOf('**All, each by weights fitted without it**', outcomes.flat())].join(
    '\n',
  );
}

function formatWeights(weights) {
  const lines = Object.entries(weights)
    .sort(([, one], [, other]) => other - one)
    .map(([sign, weight]) => `  ${/\W/.test(sign) ? `'${sign}'` : sign}: ${weight},`);
  return `// Written by \`npm run fit:repair\`. At its full strength, each sign adds its weight to the logarithm of the odds.
import type { Weights } from './chances.js';

export const WEIGHTS: Weights = {
${lines.join('\n')}
};
`;
}

const pairs = await readTuningPairs();
console.log(crossValidate(pairs));
await writeFile(join(root, 'lib/repair/decide/weights.ts'), formatWeights(fitTo(pairs)));
