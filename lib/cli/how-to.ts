import { basename, extname, join } from 'node:path';
import { DOES_NOT_FIT, Failure } from './failure.js';
import { saveFile } from './files.js';
import { oneLine } from './terminal.js';
import { describeProblems, type Walk, walk } from './walk.js';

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

/** Writes a numbered screenshot a step and a README.md, once every step has been seen to fit. Returns its path. */
export async function writeHowTo(
  folder: string,
  route: Omit<Walk, 'takesScreenshots'>,
  signal: AbortSignal,
): Promise<string> {
  const { options, path } = route.tour;
  const digits = Math.max(2, `${options.steps.length}`.length);
  const files = new Map<string, string | Buffer>();
  const sections = [`# ${escapeMarkdown(oneLine(options.id ?? basename(path, extname(path))))}`];
  for await (const { result, screenshot } of walk({ ...route, takesScreenshots: true })) {
    if (!result.ok)
      throw new Failure(`step ${result.id}: ${describeProblems(result).join('. ')}`, DOES_NOT_FIT);
    const number = result.index + 1;
    const image = `${`${number}`.padStart(digits, '0')}.png`;
    if (screenshot) files.set(image, screenshot);
    sections.push(
      `## ${number}. ${escapeMarkdown(oneLine(result.title))}`.trim(),
      escapeMarkdown(result.body),
      `![Step ${number}](${image})`,
    );
  }
  signal.throwIfAborted();
  files.set('README.md', `${sections.filter(Boolean).join('\n\n')}\n`);
  for (const [name, contents] of files) await saveFile(join(folder, name), contents);
  return join(folder, 'README.md');
}
