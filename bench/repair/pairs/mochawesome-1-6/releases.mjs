import { createHash } from 'node:crypto';

/** One run of tests, with the fields that either release reads. */
const test = (title, state, at) => ({
  uuid: `uuid:${title}`,
  title,
  fullTitle: title,
  state,
  pass: state === 'passed',
  fail: state === 'failed',
  pending: state === 'pending',
  skipped: false,
  duration: state === 'pending' ? 0 : 12 + at,
  speed: 'fast',
  code: 'assert(loan.isOpen);',
  ...(state === 'failed' && {
    err: { name: 'Error', message: 'The loan is closed', stack: 'at loan.js:4', estack: 'at loan.js:4' },
  }),
});
function suite(title, states) {
  const tests = Object.entries(states).map(([name, state], at) => test(name, state, at));
  const [passes, failures, pending] = ['passed', 'failed', 'pending'].map((state) =>
    tests.filter((one) => one.state === state).map(({ uuid }) => uuid),
  );
  return {
    uuid: `uuid:${title}`,
    title,
    file: `/test/${title.toLowerCase()}.js`,
    duration: 25,
    tests,
    suites: [],
    beforeHooks: [],
    afterHooks: [],
    passes,
    failures,
    pending,
    skipped: [],
    hasTests: tests.length > 0,
    hasPasses: passes.length > 0,
    hasFailures: failures.length > 0,
    hasPending: pending.length > 0,
    totalTests: tests.length,
    totalPasses: passes.length,
    totalFailures: failures.length,
    totalPending: pending.length,
    totalSkipped: 0,
  };
}
const suites = [
  suite('Loans', { 'last three weeks': 'passed', 'can be renewed': 'failed', 'can be handed on': 'pending' }),
  suite('Catalogue', { 'finds a title': 'passed', 'finds an author': 'passed' }),
];
const root = { ...suite('', {}), root: true, rootEmpty: true, suites };
const stats = {
  suites: 2,
  tests: 5,
  testsRegistered: 5,
  passes: 3,
  failures: 1,
  pending: 1,
  skipped: 0,
  other: 0,
  passPercent: 75,
  pendingPercent: 20,
  passPercentClass: 'warning',
  duration: 50,
  start: '2024-05-15T10:00:00Z',
  end: '2024-05-15T10:00:01Z',
};
const reportTitle = 'Library';
const withErrors = (key, value) =>
  key === 'tests' && Array.isArray(value) ? value.map((one) => ({ err: {}, ...one })) : value;
/** Every report makes up its own ids, so the two releases share none. */
const withIds = (json, salt) =>
  json.replace(/uuid:[^"]*/g, (name) =>
    createHash('sha256')
      .update(salt + name)
      .digest('hex')
      .slice(0, 32),
  );
const config = {
  reportTitle,
  useInlineAssets: false,
  enableCharts: true,
  enableCode: true,
  showPassed: true,
  showFailed: true,
  showPending: true,
  showHooks: 'failed',
  version: '6.2.0',
};

export const releases = {
  // The older release fills in its templates in Node. Here the browser does.
  'mochawesome@1.5.5': {
    root: 'dist',
    copies: {
      '/lib/': ['mochawesome@1.5.5', 'lib'],
      '/handlebars/': ['handlebars@3.0.8', 'dist'],
      '/moment/': ['moment@2.24.0', 'min'],
    },
    index: `<!doctype html>
<script src="/handlebars/handlebars.runtime.min.js"></script>
<script src="/moment/moment.min.js"></script>
<script>
  window.exports = {};
  window.require = (name) => ({ handlebars: Handlebars, moment })[name];
</script>
<script src="/lib/templates.js"></script>
<script>
  const html = exports.mochawesome(${withIds(JSON.stringify({ reportTitle, reportPageTitle: reportTitle, copyrightYear: 2024, stats, suites: root }), 'before')});
  delete window.exports;
  delete window.require;
  document.write(html);
</script>`,
  },
  'mochawesome-report-generator@6.2.0': {
    root: 'dist',
    index: `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>${reportTitle}</title>
  <link rel="stylesheet" href="/app.css" />
  <body data-raw='${withIds(JSON.stringify({ stats, results: [root] }, withErrors), 'after')}' data-config='${JSON.stringify(config)}'>
    <div id="report"></div>
    <script src="/app.js"></script>
  </body>
</html>`,
  },
};
