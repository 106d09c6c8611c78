import { join } from 'node:path';
import styles from '../../styles/report.css';
import { saveFile } from './files.js';
import { describeProblems, type StepResult } from './walk.js';

/** One file at one viewport. */
export interface Run {
  file: string;
  viewport: string;
  steps: StepResult[];
  screenshots: (Buffer | undefined)[];
}

const escapeHtml = (text: unknown): string =>
  String(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

function cardFor(result: StepResult, image: string | undefined): string {
  const notes = [
    ...describeProblems(result).map((text) => `<li class="problem">${escapeHtml(text)}</li>`),
    ...result.warnings.map((text) => `<li class="warning">${escapeHtml(text)}</li>`),
  ];
  const id = escapeHtml(result.id);
  return `<article class="${result.ok ? 'ok' : 'failed'}">
${image ? `<a href="${image}"><img src="${image}" alt="The page at step ${id}"></a>` : ''}
<h3><span class="verdict">${result.ok ? 'OK' : 'Failed'}</span> <code>${id}</code> ${escapeHtml(result.title)}</h3>
${notes.length ? `<ul>${notes.join('')}</ul>` : ''}
</article>`;
}

/** Writes index.html and a screenshot a step, and returns the page's path. */
export async function writeReport(folder: string, runs: Run[], summary: string): Promise<string> {
  const sections: string[] = [];
  for (const [number, { file, viewport, steps, screenshots }] of runs.entries()) {
    const cards: string[] = [];
    for (const [at, result] of steps.entries()) {
      const screenshot = screenshots[at];
      const image = `${number + 1}-${at + 1}.png`;
      if (screenshot) await saveFile(join(folder, image), screenshot);
      cards.push(cardFor(result, screenshot && image));
    }
    sections.push(
      `<h2>${escapeHtml(file)} <small>${viewport}</small></h2>\n<div class="steps">${cards.join('\n')}</div>`,
    );
  }
  const path = join(folder, 'index.html');
  await saveFile(
    path,
    `<!doctype html>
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
`,
  );
  return path;
}
