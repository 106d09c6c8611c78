import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import type { ViewportSize } from 'playwright-core';
import { check } from './check/check.js';
import { edit } from './edit/edit.js';
import {
  addAcceptance,
  addOrigin,
  addText,
  toLocale,
  toNumberUpTo,
  toUrl,
  toViewport,
} from './flag-values.js';
import { importRecording } from './import.js';
import { play } from './record/play.js';
import { record } from './record/record.js';
import { writeOut } from './terminal.js';

const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  footlight ${line}`).join('\n')}`;

const STATUSES = '\nExit status: 0 all well, 1 the tour does not fit the page, 2 a wrong call or file.';

const CHECK_EXAMPLES = examples(
  'check tour.json --url http://localhost:3000',
  'check public/tours/onboarding.json --url http://localhost:3000',
  'check tours/*.json --url http://localhost:3000 --viewport 1280x720 --viewport 390x844',
  'check tour.json --url http://localhost:3000 --storage-state login.json --report report',
  'check tour.json --url http://localhost:3000 --remember',
  'check tour.json --url http://localhost:3000 --fix --report report',
  'check tour.json --url http://localhost:3000 --fix --accept save=1',
);

const inBrowser = (program: Command, name: string, description: string): Command =>
  program
    .command(name)
    .description(description)
    .requiredOption('--url <address>', 'where the app is', (text) => toUrl(text, '--url'))
    .option(
      '--allow-origin <origin>',
      "another origin than --url's to perform actions on; repeat it for more",
      addOrigin,
    )
    .option('--storage-state <file>', 'a login saved by Playwright')
    .option('--locale <tag>', "the tour's and the browser's language, such as de", toLocale);

const asDemo = (program: Command, name: string, description: string): Command =>
  inBrowser(program, name, description)
    .argument('<file>', 'a tour file')
    .option('--viewport <size>', 'the size of the page, such as 390x844', toViewport)
    .option('--speed <factor>', "how fast it plays (default: the file's, else 1)", toNumberUpTo(100));

/** The command line. Each command hands its exit status to `onStatus`. */
export function createProgram(signal: AbortSignal, onStatus: (status: number) => void): Command {
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  const program = new Command('footlight')
    .description('Edit, check, play and record Footlight tour files in a real browser.')
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut })
    .addHelpText(
      'after',
      `${examples(
        'edit tour.json --url http://localhost:3000',
        'check tour.json --url http://localhost:3000',
        'record tour.json --url http://localhost:3000 --out demo.mp4',
        'import recording.json --out tour.json',
      )}\n${STATUSES}`,
    );

  inBrowser(program, 'check', 'test that each step still fits the app')
    .argument('<files...>', 'tour files, or an onboarding file')
    .option(
      '--viewport <size>',
      'a size to check at; repeat it for more (default: 1280x720)',
      (text, sizes: ViewportSize[] = []) => [...sizes, toViewport(text)],
    )
    .option('--report <folder>', 'write an HTML page with a screenshot a step')
    .option('--json', 'print the results as JSON')
    .option('--remember', 'if all passes, note what each target is like, in <name>.targets.json')
    .option('--fix', 'rewrite the selectors of lost targets, where that record leaves no doubt')
    .option(
      '--accept <step=n>',
      "with --fix, take that step's candidate N; repeat it for more steps",
      addAcceptance,
    )
    .addHelpText('after', `${CHECK_EXAMPLES}\n${STATUSES}`)
    .action(async (files, flags) => onStatus(await check(files, flags, signal)));

  inBrowser(program, 'edit', 'make or change a tour by pointing and clicking, in a window')
    .argument('<file>', 'a tour file, which is made if there is none')
    .option('--viewport <size>', 'the size of the page, such as 390x844', toViewport)
    .addHelpText('after', examples('edit tour.json --url http://localhost:3000 --storage-state login.json'))
    .action(async (file, flags) => onStatus(await edit(file, flags, signal)));

  asDemo(program, 'play', 'play a tour as a demo, in a window')
    .addHelpText('after', examples('play tour.json --url http://localhost:3000 --speed 1.5'))
    .action(async (file, flags) => onStatus(await play(file, flags, signal)));

  asDemo(program, 'record', 'make a click-through demo, a video with captions, or an article')
    .requiredOption('--out <path>', 'an .html, .mp4, .webm or .gif file, or a folder')
    .option('--fps <rate>', 'frames a second (default: 30, or 10 for a GIF)', toNumberUpTo(60))
    .option('--hide <selector>', 'leave out what this CSS matches; repeat it for more', addText)
    .option(
      '--mask <selector>',
      'replace the words and pictures of what this CSS matches; repeat it for more',
      addText,
    )
    .option(
      '--title <text>',
      "the title of an article or a click-through demo (default: made from the tour's id or file name)",
    )
    .option('--zoom', 'in a video, move in on each target and out again')
    .addHelpText(
      'after',
      examples(
        'record tour.json --url http://localhost:3000 --out demo.html',
        'record tour.json --url http://localhost:3000 --out demo.mp4',
        'record tour.json --url http://localhost:3000 --out how-to/',
      ),
    )
    .action(async (file, flags) => onStatus(await record(file, flags, signal)));

  program
    .command('import')
    .description('turn a Chrome DevTools Recorder export into a tour file')
    .argument('<recording>', 'the exported JSON')
    .option('--out <file>', 'where to write it (default: standard output)')
    .addHelpText('after', examples('import recording.json --out tour.json'))
    .action(async (file, flags) => onStatus(await importRecording(file, flags, signal)));

  return program;
}
