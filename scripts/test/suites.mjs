// Which test files make up each suite, and what it needs beyond Chromium. Imports nothing, so that it works before an install.

/** Their tests spawn the command, install the package, or watch something play in real time. */
const SLOW_FOLDERS = ['cli', 'package', 'site', 'monkey', 'recipes', 'docs', 'demo', 'editor'];

/** With these, the quick suite tries each of those parts too. */
const QUICK_SAMPLES = [
  'spec/cli/first-check.test.ts',
  'spec/cli/import.test.ts',
  'spec/package/imports.test.ts',
  'spec/package/public-api.test.ts',
  'spec/package/size.test.ts',
  'spec/site/manual.test.ts',
  'spec/recipes/getting-started.test.ts',
  'spec/docs/links.test.ts',
  'spec/demo/actions.test.ts',
  'spec/editor/writer.test.ts',
  'spec/editor/two-tabs.test.ts',
];

const isIn = (file, folders) => folders.includes(file.split('/')[1]);
const isSlow = (file) => isIn(file, SLOW_FOLDERS) && !QUICK_SAMPLES.includes(file);
const isApart = (file) => isIn(file, ['libraries', 'engines']);

const engine = (name, programs) => ({
  takes: (file) => isIn(file, ['engines']),
  programs,
  // One worker, so that the engine starts once for all the files.
  options: { provide: { engine: name }, maxWorkers: 1, sequence: { groupOrder: 1 } },
});

const DISPLAY = process.platform === 'linux' ? ['xvfb', 'xauth'] : [];

export const SUITES = {
  quick: { takes: (file) => !isSlow(file) && !isApart(file) },
  slow: { takes: isSlow, programs: ['ffmpeg', 'procps', 'chromium', ...DISPLAY] },
  motion: { takes: (file) => isIn(file, ['tour', 'hard-pages']), options: { env: { MOTION: '1' } } },
  libraries: { takes: (file) => isIn(file, ['libraries']), packagesIn: 'spec/libraries' },
  chromium: engine('chromium', []),
  firefox: engine('firefox', ['firefox-esr']),
  webkit: engine('webkit', ['webkit2gtk-driver', ...DISPLAY]),
};
