import { callOf } from '../../pages/template-page.mjs';

const START = Date.UTC(2024, 4, 15, 10);
const cases = [
  ['lends a book', 'passed'],
  ['renews a loan', 'failed'],
  ['charges a fine', 'skipped'],
  ['finds a title', 'passed'],
].map(([title, status], at) => ({
  id: `case${at}`,
  title,
  type: 'case',
  caseType: status,
  ok: status !== 'failed',
  status,
  expectedStatus: 'passed',
  outcome: { passed: 'expected', failed: 'unexpected', skipped: 'skipped' }[status],
  location: `loans.spec.js:${at * 10 + 3}:1`,
  timestamps: [START + at * 500, START + at * 500 + 400],
  duration: 400,
  retry: 0,
}));
const suite = (title, suiteType, subs) => ({ id: title, title, type: 'suite', suiteType, caseNum: 4, subs });
const counts = { tests: 4, passed: 2, skipped: 1, failed: 1, suites: 2, projects: 1, files: 1 };
const data = {
  name: 'Library',
  date: START,
  duration: 2000,
  dateH: '15/05/2024, 10:00:00',
  durationH: '2s',
  metadata: {},
  system: {
    cpu: { model: 'A processor', count: 2 },
    mem: { total: 8e9 },
    workers: 1,
    jobs: [],
    ticks: [],
    timestampStart: START,
    timestampEnd: START + 2000,
  },
  artifacts: [],
  trends: [],
  tags: {},
  formatters: {},
  suiteTypes: ['project', 'file', 'describe', 'shard'],
  caseTypes: ['passed', 'flaky', 'skipped', 'failed'],
  rows: [suite('chromium', 'project', [suite('loans.spec.js', 'file', cases)])],
  pieChart: { ns: 'mcr-pie', width: 360, height: 150, svg: '' },
};

/** Packs the data, with the release's own columns and summary, and starts the report. */
async function start(data, counts, scripts) {
  const read = async (path) => (await fetch(path)).text();
  const load = async (path) => {
    const module = {};
    new Function('module', await read(path))(module);
    return typeof module.exports === 'function' ? module.exports() : module.exports;
  };
  const summary = await load('/default/summary.js');
  for (const [id, item] of Object.entries(summary)) {
    const value = counts[id] ?? 0;
    Object.assign(item, { id, value, percent: `${(100 * value) / counts.tests}%` });
  }
  const json = new Blob([JSON.stringify({ ...data, summary, columns: await load('/default/columns.js') })]);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate-raw'))).bytes();
  window.reportData = `${btoa(String.fromCharCode(...packed))}.${json.size}`;
  for (const [path, name] of scripts) {
    const text = name ? (await load(path))[name] : await read(path);
    document.body.append(Object.assign(document.createElement('script'), { text }));
  }
}

const report = (...scripts) => ({
  root: 'lib',
  routes: { '/index.html': '/default/template.html' },
  links: { '{title}': data.name, '{content}': `<script>${callOf(start, data, counts, scripts)}</script>` },
});

export const releases = {
  'monocart-reporter@1.7.13': report(['/runtime/monocart-common.js'], ['/runtime/monocart-reporter.js']),
  'monocart-reporter@2.15.1': report(['/packages/monocart-reporter-assets.js', 'monocart-reporter-app']),
};
