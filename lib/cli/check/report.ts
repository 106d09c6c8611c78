import styles from '../../../styles/report.css';
import { escapeHtml } from '../output/escape-html.js';
import { checkIllustratedPage, type PageFolder, writeIllustratedPage } from '../output/illustrated-page.js';
import type { CheckedTour, Repair, StepResult } from './findings.js';
import { fullName } from './repair/acceptances.js';
import { describeCandidates, describeProblem, describeRepair } from './wording.js';

function cardFor(result: StepResult, name: string | undefined, image: string | undefined): string {
  const notes = [
    ...result.problems.flatMap((problem) => [
      `<li class="problem">${escapeHtml(describeProblem(problem))}</li>`,
      ...describeCandidates(problem, fullName(name, result.id)).map(
        (text) => `<li class="candidate">${escapeHtml(text)}</li>`,
      ),
    ]),
    ...result.warnings.map((text) => `<li class="warning">${escapeHtml(text)}</li>`),
  ];
  const id = escapeHtml(result.id);
  return `<article class="${result.ok ? 'ok' : 'failed'}">
${image ? `<a href="${image}"><img src="${image}" alt="The page at step ${id}"></a>` : ''}
<h3><span class="verdict">${result.ok ? 'OK' : 'Failed'}</span> <code>${id}</code> ${escapeHtml(result.title)}</h3>
${notes.length ? `<ul>${notes.join('')}</ul>` : ''}
</article>`;
}

function repairCardFor(
  { id, title }: StepResult,
  repair: Repair,
  kept: string[],
  image: string | undefined,
): string {
  const [from, to] = [repair.mention.selectors, kept].map((selectors) => escapeHtml(selectors.join(' or ')));
  return `<article class="repaired">
${image ? `<a href="${image}"><img src="${image}" alt="The new target of step ${escapeHtml(id)}, in a ring"></a>` : ''}
<h3><span class="verdict">Repaired</span> <code>${escapeHtml(id)}</code> ${escapeHtml(title)}</h3>
<ul><li><del>${from}</del></li><li><ins>${to}</ins></li><li class="candidate">${escapeHtml(describeRepair(repair))}</li></ul>
</article>`;
}

const pageIn = (folder: string): PageFolder => ({
  folder,
  pageName: 'index.html',
  pictureNames: /^\d+-\d+(-repair-\d+)?\.png$/,
});

/** By number, since no id is safe as a file's name on every disk. */
const pictureName = (run: number, step: number): string => `${run + 1}-${step + 1}.png`;

/** Refuses a folder in which a report on runs with so many steps would replace somebody's file. */
export async function checkReport(folder: string, stepCounts: number[]): Promise<void> {
  const names = stepCounts.flatMap((length, run) =>
    Array.from({ length }, (_, step) => pictureName(run, step)),
  );
  await checkIllustratedPage(pageIn(folder), names);
}

/** Writes index.html and a screenshot a step, and returns the page's path. */
export async function writeReport(
  folder: string,
  runs: CheckedTour[],
  summary: string,
  signal: AbortSignal,
): Promise<string> {
  const pictures = new Map<string, Buffer>();
  const sections: string[] = [];
  for (const [number, { name: subject, heading, viewport, steps, selectorsOf }] of runs.entries()) {
    const cards: string[] = [];
    const repairCards: string[] = [];
    for (const [at, result] of steps.entries()) {
      const { screenshot } = result;
      const image = pictureName(number, at);
      if (screenshot) pictures.set(image, screenshot);
      cards.push(cardFor(result, subject, screenshot && image));
      for (const [count, repair] of result.repairs.entries()) {
        const { picture, mention } = repair;
        const name = image.replace('.png', `-repair-${count + 1}.png`);
        if (picture) pictures.set(name, picture);
        repairCards.push(repairCardFor(result, repair, selectorsOf(mention), picture && name));
      }
    }
    sections.push(
      `<h2>${escapeHtml(heading)} <small>${viewport}</small></h2>`,
      ...[repairCards, cards].flatMap((group) =>
        group.length ? `<div class="steps">${group.join('\n')}</div>` : [],
      ),
    );
  }
  const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Footlight check: ${summary}</title>
<style>${styles}</style>
<main>
<h1>Footlight check</h1>
<p>${summary}</p>
${sections.join('\n')}
</main>
</html>
`;
  return writeIllustratedPage(pageIn(folder), page, pictures, signal);
}
