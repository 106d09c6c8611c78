import { join } from 'node:path';
import { build } from 'esbuild';
import { parseTour, TourFileError } from '../../lib/format/index.js';
import { lateOf } from '../../lib/shared/late.js';
import { labelsOf } from '../../lib/tour/steps.js';
import { root } from '../support/server.js';

/** The faults that reading an input throws; none when it is accepted. */
export function faultsOf(input, read = parseTour) {
  try {
    read(input);
    return [];
  } catch (error) {
    if (error instanceof TourFileError) return error.faults;
    throw error;
  }
}

/** The words that a parsed tour shows, once those of its language have come. */
export async function wordsShownBy(options) {
  await lateOf(options.labels)?.load();
  return labelsOf(options);
}

export const withStep = (step) => ({ version: 1, steps: [step] });

const STEP_OPTIONS = {
  target: ['#search', 'text/Search', 'x-bar >>> input'],
  also: '#help',
  title: 'Größe 😀',
  body: 'One\n<b>two</b> // three',
  url: '/orders?page=2#top',
  hole: { shape: 'pill', padding: -2, radius: 4 },
  overlay: { color: 'navy', fullscreen: false },
  label: { box: false, placement: 'left', arrow: false, fit: 'clamp' },
  pulse: { inner: 'red', outer: 'blue' },
  className: 'wide',
  buttons: ['skip', 'next'],
  progress: false,
  optional: false,
  enabled: { next: true, back: false, skip: false },
  delay: 10,
  hitTest: 'defer',
  overlayClick: 'none',
  wait: 500,
  ifMissing: 'center',
  advanceOn: { event: 'input', target: '#search' },
  actions: [
    { do: 'click' },
    { do: 'doubleClick', target: '#row' },
    { do: 'hover' },
    { do: 'type', text: '007' },
    { do: 'press', key: 'Shift+Tab' },
    { do: 'select', value: '' },
    { do: 'scroll', x: 0, y: 200 },
    { do: 'wait', ms: 5 },
  ],
  dwell: 1200,
};

/** A tour with every option that is data. */
export const EVERY_OPTION = {
  id: 'orders',
  revision: '2025-03',
  steps: [{ id: 'find', ...STEP_OPTIONS }, {}],
  defaults: STEP_OPTIONS,
  labels: { back: 'B', next: 'N', done: 'D', skip: 'S', close: 'C', progress: 'P', dialog: 'T', failed: 'F' },
  data: { plan: { seats: [1, null] } },
  animate: false,
  keyboard: false,
  debug: true,
  speed: 1.5,
  loop: true,
};

let bundle;

/** Loads the entry as `window.Format`, split as a user's bundler would. Returns the scripts fetched, as they come. */
export async function loadFormat({ page }, hold = async () => {}) {
  bundle ??= build({
    entryPoints: [join(root, 'lib/format/index.ts')],
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: '/format',
    write: false,
  });
  const { outputFiles } = await bundle;
  const fetched = [];
  await page.route('**/format/*.js', async (route) => {
    const name = route.request().url().split('/').at(-1);
    const { text } = outputFiles.find(({ path }) => path.endsWith(name));
    fetched.push(text);
    await hold(text);
    await route.fulfill({ contentType: 'text/javascript', body: text });
  });
  await page.evaluate("import('/format/index.js').then((module) => void (window.Format = module))");
  return fetched;
}
