import { basename, extname } from 'node:path';
import { type Walk, walk } from '../check/walk.js';
import { describeProblems } from '../check/wording.js';
import { DOES_NOT_FIT, Failure } from '../failure.js';
import type { LoadedTour } from '../files.js';
import { checkIllustratedPage, type PageFolder, writeIllustratedPage } from '../output/illustrated-page.js';
import { oneLine } from '../terminal.js';

/** Text that Markdown shows as typed. */
const escapeMarkdown = (text: string): string =>
  text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replace(/[\\`*_[\]>#|~]/g, '\\$&')
    .replace(/^[ \t]+/gm, '')
    .replace(/^[-+=]/gm, '\\$&')
    .replace(/^(\d+)([.)])/gm, '$1\\$2')
    .replace(/(?<=\S)\r?\n(?=\S)/g, '  \n');

const pageIn = (folder: string): PageFolder => ({
  folder,
  pageName: 'README.md',
  pictureNames: /^\d{2,}\.png$/,
});

const pictureName = (index: number, { options }: LoadedTour): string =>
  `${`${index + 1}`.padStart(Math.max(2, `${options.steps.length}`.length), '0')}.png`;

/** Refuses a folder in which the how-to would replace somebody's file. */
export async function checkHowTo(folder: string, tour: LoadedTour): Promise<void> {
  await checkIllustratedPage(
    pageIn(folder),
    tour.options.steps.map((_, index) => pictureName(index, tour)),
  );
}

/** Writes a numbered screenshot a step and a README.md, once every step has been seen to fit. Returns its path. */
export async function writeHowTo(
  folder: string,
  route: Pick<Walk, 'page' | 'tour' | 'flags'>,
  signal: AbortSignal,
): Promise<string> {
  const { options, path } = route.tour;
  const pictures = new Map<string, Buffer>();
  const sections = [`# ${escapeMarkdown(oneLine(options.id ?? basename(path, extname(path))))}`];
  for await (const result of walk({ ...route, takesScreenshots: true, isRecording: true })) {
    if (!result.ok)
      throw new Failure(`step ${result.id}: ${describeProblems(result).join('. ')}`, DOES_NOT_FIT);
    const number = result.index + 1;
    const image = pictureName(result.index, route.tour);
    if (result.screenshot) pictures.set(image, result.screenshot);
    sections.push(
      `## ${number}. ${escapeMarkdown(oneLine(result.title))}`.trim(),
      escapeMarkdown(result.body),
      `![Step ${number}](${image})`,
    );
  }
  return writeIllustratedPage(pageIn(folder), `${sections.filter(Boolean).join('\n\n')}\n`, pictures, signal);
}
