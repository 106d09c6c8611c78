// Which test files make up each suite, and what it needs beyond Chromium. Imports nothing, so that it works before an install.

/** The suite that has a folder's tests, if it is not the quick one. Each file is in one suite only. */
const SUITE_BY_FOLDER = {
  // These spawn the command, install the package, or watch something play in real time.
  ...Object.fromEntries(
    ['cli', 'package', 'site', 'monkey', 'recipes', 'docs', 'demo', 'editor'].map((name) => [name, 'slow']),
  ),
  // What a tour draws is tested with animation on, which is slow with no GPU.
  tour: 'motion',
  'hard-pages': 'motion',
  libraries: 'libraries',
  engines: 'engines',
};

/** With these, the quick suite tries each of those parts too. */
const QUICK_SAMPLES = [
  'cli/first-check',
  'cli/import',
  'demo/actions',
  'docs/links',
  'editor/two-tabs',
  'editor/writer',
  'hard-pages/boundaries',
  'hard-pages/direction',
  'hard-pages/routers',
  'hard-pages/stacking',
  'hard-pages/text',
  'package/imports',
  'package/public-api',
  'package/size',
  'recipes/getting-started',
  'site/manual',
  'tour/bad-input',
  'tour/buttons',
  'tour/holes',
  'tour/keys-and-focus',
  'tour/motion',
];

/** The longest files of the quick suite's own folders. */
const SLOW_FILES = [
  'format/on-demand',
  'labels/leaving',
  'labels/media',
  'labels/placing',
  'onboarding/prepare',
  'onboarding/two-tabs',
  'page-copy/looks',
  'repair/matcher',
  'repair/place',
  'stepper/history',
  'stepper/row',
  'tag/tag',
  'viewer/viewer',
  'who-sees-what/properties',
];

function suiteOf(file) {
  const name = file.replace(/^spec\/|\.test\.ts$/g, '');
  if (QUICK_SAMPLES.includes(name)) return 'quick';
  return SLOW_FILES.includes(name) ? 'slow' : (SUITE_BY_FOLDER[name.split('/')[0]] ?? 'quick');
}

const isIn = (suite) => (file) => suiteOf(file) === suite;

const engine = (name, programs) => ({
  takes: isIn('engines'),
  packagesIn: 'spec/libraries',
  programs,
  // One worker, so that the engine starts once for all the files.
  options: { provide: { engine: name }, maxWorkers: 1, sequence: { groupOrder: 1 } },
});

const DISPLAY = process.platform === 'linux' ? ['xvfb', 'xauth'] : [];

export const SUITES = {
  quick: { takes: isIn('quick') },
  slow: { takes: isIn('slow'), programs: ['ffmpeg', 'procps', 'chromium', ...DISPLAY] },
  motion: { takes: isIn('motion'), options: { env: { MOTION: '1' } } },
  libraries: { takes: isIn('libraries'), packagesIn: 'spec/libraries' },
  chromium: engine('chromium', []),
  firefox: engine('firefox', ['firefox-esr']),
  webkit: engine('webkit', ['webkit2gtk-driver', ...DISPLAY]),
};
