const START = 1700000000000;
const SUITES = { loans: ['passed', 'passed', 'failed'], search: ['passed', 'pending'], fines: ['passed'] };

const count = (statuses, status) => statuses.filter((one) => one === status).length;
const all = Object.values(SUITES).flat();
const RESULTS = JSON.stringify({
  numTotalTestSuites: 3,
  numPassedTestSuites: 2,
  numFailedTestSuites: 1,
  numPendingTestSuites: 0,
  numRuntimeErrorTestSuites: 0,
  numTotalTests: all.length,
  numPassedTests: count(all, 'passed'),
  numFailedTests: count(all, 'failed'),
  numPendingTests: count(all, 'pending'),
  numTodoTests: 0,
  startTime: START,
  endTime: START + 3000,
  config: { rootDir: '/library', maxWorkers: 2, coverageReporters: [] },
  _reporterOptions: {},
  attachInfos: {},
  logInfoMapping: {},
  testResults: Object.entries(SUITES).map(([name, statuses], at) => ({
    testFilePath: `/library/${name}.test.js`,
    numPassingTests: count(statuses, 'passed'),
    numFailingTests: count(statuses, 'failed'),
    numPendingTests: count(statuses, 'pending'),
    numTodoTests: 0,
    perfStats: { start: START, end: START + 900 - at * 200, runtime: 900 - at * 200 },
    failureMessage: statuses.includes('failed') ? 'Expected 3, received 2' : null,
    testResults: statuses.map((status, at) => ({
      ancestorTitles: [name],
      title: `case ${at + 1}`,
      fullName: `${name} case ${at + 1}`,
      status,
      duration: 20,
      failureMessages: [],
    })),
  })),
});

export const releases = {
  'jest-html-reporters@1.2.1': { root: 'dist', links: { $resultData: JSON.stringify(RESULTS) } },
  'jest-html-reporters@3.1.7': {
    root: 'dist',
    links: { '<<<JEST-HTML-REPLACE-PLACEHOLDER>>>': '' },
    answers: {
      '/%3C%3C%3CJEST-HTML-REPLACE-PLACEHOLDER%3E%3E%3E/result.js': `window.jest_html_reporters_callback__(${RESULTS})`,
    },
  },
};
