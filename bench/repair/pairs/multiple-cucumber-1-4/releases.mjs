import { templatePage } from '../../pages/template-page.mjs';

const STATES = ['passed', 'failed', 'pending', 'skipped', 'notDefined', 'ambiguous'];
/** How many of `states` are of each kind, as both releases count them. */
function tally(states) {
  const counts = { total: states.length };
  for (const state of STATES) {
    counts[state] = states.filter((one) => one === state).length;
    counts[`${state}Percentage`] = ((100 * counts[state]) / states.length).toFixed(2);
  }
  return counts;
}
const features = Object.entries({
  Loans: { 'Borrow a book': 'passed', 'Renew a loan': 'failed', 'Return a book': 'passed' },
  Catalogue: { 'Find a title': 'passed', 'Find an author': 'passed' },
}).map(([name, scenarios]) => {
  const counts = tally(Object.values(scenarios));
  return {
    ...counts,
    id: name.toLowerCase(),
    name,
    keyword: 'Feature',
    description: `How members use the ${name.toLowerCase()}.`,
    uri: `features/${name.toLowerCase()}.feature`,
    tags: [{ name: '@library' }],
    metadata: {
      browser: { name: 'firefox', version: '126' },
      device: 'Desk',
      platform: { name: 'linux', version: '12' },
    },
    device: 'Desk',
    os: 'linux 12',
    browser: 'firefox 126',
    isFailed: counts.failed > 0,
    scenarios: counts,
    duration: counts.total * 2e9,
    time: `00:00:0${counts.total * 2}.000`,
    elements: Object.entries(scenarios).map(([name, status]) => ({
      ...tally(['passed', status]),
      id: name.toLowerCase().replaceAll(' ', '-'),
      name,
      keyword: 'Scenario',
      type: 'scenario',
      tags: [{ name: '@desk' }],
      duration: 2,
      time: '00:00:02.000',
      steps: [
        ['Given ', 'a member at the desk', 'passed'],
        ['Then ', 'the request is granted', status],
      ].map(([keyword, name, status]) => ({
        keyword,
        name,
        time: '00:00:01.000',
        result: {
          status,
          duration: 1e9,
          ...(status === 'failed' && { error_message: 'The loan is closed' }),
        },
      })),
    })),
  };
});
const suite = {
  reportName: 'Library',
  pageTitle: 'Library',
  displayDuration: true,
  app: 0,
  browser: features.length,
  features,
  featureCount: {
    ...tally(features.map(({ isFailed }) => (isFailed ? 'failed' : 'passed'))),
    steps: { passed: 0, failed: 0, skipped: 0, total: 0 },
  },
  scenarios: tally(features.flatMap(({ elements }) => elements.map(({ steps }) => steps[1].result.status))),
};

function renderOld(read, suite, page) {
  const { _ } = window;
  const [feature] = suite.features;
  const overviewPage = page === 'features';
  const { scenarios } = overviewPage ? suite : feature;
  const fill = (name, values) =>
    _.template(read(`/${name}.tmpl`))({ ...suite, suite, feature, overviewPage, scenarios, ...values });
  const chart = fill('components/scenarios-overview.chart');
  return fill(`${page}-overview.index`, {
    featuresOverview: fill('components/features-overview'),
    featuresOverviewChart: fill('components/features-overview.chart'),
    featuresScenariosOverviewChart: chart,
    featureScenariosOverviewChart: chart,
    customDataOverview: fill('components/custom-data'),
    featureMetadataOverview: fill('components/feature-metadata-overview', { metadata: feature.metadata }),
    scenarioTemplate: fill('components/scenarios', { scenarios: feature.elements }),
    styles: read('/style.css'),
    genericScript: read('/generic.js'),
    customStyle: '',
    pageFooter: null,
    useCDN: false,
    plainDescription: false,
  });
}

function renderNew(read, { features, featureCount, scenarios, ...options }, page) {
  const fs = {
    resolve: (_, name) => `/${name.replace(/(\.liquid)?$/, '.liquid')}`,
    existsSync: () => true,
    readFileSync: read,
  };
  const report = {
    ...options,
    executionEndTime: '00:00:10.000',
    executionPeriod: '2024/05/15 10:00:00',
    username: 'ada',
    nodeVersion: 'v22.2.0',
    reportVersion: '4.3.0',
    architecture: 'x64',
    attachmentLayout: 'modal',
    displayChartPercentages: false,
    modalBackdrop: true,
    modalDraggable: false,
    modalResizable: false,
    modalShowContext: false,
    style: 'assets/css/styles.min.css',
  };
  const [feature] = features;
  return new window.liquidjs.Liquid({ fs, relativeReference: false }).renderFileSync(
    page,
    page === 'index'
      ? { data: { report, summary: featureCount, features, scenarios }, base_url: '.' }
      : { data: { report, feature, featureSummary: feature }, base_url: '..' },
  );
}

const oldPage = (page) => templatePage(['/lodash/lodash.min.js'], renderOld, suite, page);
const newPage = (page) => templatePage(['/liquid/liquid.browser.min.js'], renderNew, suite, page);

export const releases = {
  'multiple-cucumber-html-reporter@1.21.6': {
    root: 'templates',
    copies: { '/lodash/': ['lodash@4.17.21'] },
    index: oldPage('features'),
    answers: { '/features/loans.html': oldPage('feature') },
  },
  'multiple-cucumber-html-reporter@4.3.0': {
    root: 'dist/templates',
    copies: {
      '/liquid/': ['liquidjs@10.21.1', 'dist'],
    },
    index: newPage('index'),
    answers: { '/features/loans.html': newPage('feature') },
  },
};
