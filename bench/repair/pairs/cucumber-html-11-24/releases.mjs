import { hostPage } from '../../pages/host-page.mjs';

const FEATURES = {
  Loans: { 'Borrow a book': 'PASSED', 'Renew a loan': 'FAILED' },
  Catalogue: { 'Find a title': 'PASSED' },
};
const at = (seconds) => ({ seconds: 1715767200 + seconds, nanos: 0 });
const line = (line) => ({ line, column: 1 });

/** The messages of one scenario's run. */
function runOf(uri, { id, name, steps }, status) {
  const testCaseStartedId = `started-${id}`;
  const pickleSteps = steps.map(({ id, text }) => ({ id: `pickle-${id}`, text, astNodeIds: [id] }));
  const testSteps = pickleSteps.map(({ id }) => ({
    id: `test-${id}`,
    pickleStepId: id,
    stepDefinitionIds: [],
    stepMatchArgumentsLists: [{ stepMatchArguments: [] }],
  }));
  return [
    {
      pickle: {
        id: `pickle-${id}`,
        uri,
        name,
        language: 'en',
        tags: [],
        astNodeIds: [id],
        steps: pickleSteps,
      },
    },
    { testCase: { id: `test-${id}`, pickleId: `pickle-${id}`, testSteps } },
    { testCaseStarted: { id: testCaseStartedId, testCaseId: `test-${id}`, attempt: 0, timestamp: at(1) } },
    ...testSteps.flatMap(({ id: testStepId }, index) => [
      { testStepStarted: { testCaseStartedId, testStepId, timestamp: at(1) } },
      {
        testStepFinished: {
          testCaseStartedId,
          testStepId,
          timestamp: at(2),
          testStepResult: {
            status: index ? status : 'PASSED',
            duration: { seconds: 1, nanos: 0 },
            ...(index && status === 'FAILED' && { message: 'The loan is closed' }),
          },
        },
      },
    ]),
    { testCaseFinished: { testCaseStartedId, timestamp: at(3), willBeRetried: false } },
  ];
}

function messagesOf([name, statuses]) {
  const uri = `features/${name.toLowerCase()}.feature`;
  const scenarios = Object.keys(statuses).map((title, index) => ({
    id: `${name}${index}`,
    keyword: 'Scenario',
    name: title,
    description: '',
    location: line(4 * index + 4),
    tags: [],
    examples: [],
    steps: [
      ['Given ', 'a member at the desk'],
      ['Then ', 'the request is granted'],
    ].map(([keyword, text], step) => ({
      id: `${name}${index}-${step}`,
      keyword,
      text,
      location: line(4 * index + 5 + step),
    })),
  }));
  const feature = {
    keyword: 'Feature',
    name,
    language: 'en',
    description: `How members use the ${name.toLowerCase()}.`,
    location: line(2),
    tags: [{ id: `tag-${name}`, name: '@library', location: line(1) }],
    children: scenarios.map((scenario) => ({ scenario })),
  };
  return [
    { gherkinDocument: { uri, comments: [], feature } },
    ...scenarios.flatMap((scenario) => runOf(uri, scenario, statuses[scenario.name])),
  ];
}

const messages = [
  {
    meta: {
      protocolVersion: '13.0.0',
      implementation: { name: 'cucumber-js', version: '7.0.0' },
      runtime: { name: 'node.js', version: '22.2.0' },
      os: { name: 'linux', version: '6.1' },
      cpu: { name: 'x64' },
    },
  },
  { testRunStarted: { timestamp: at(0) } },
  ...Object.entries(FEATURES).flatMap(messagesOf),
  { testRunFinished: { timestamp: at(9), success: false } },
];
const page = hostPage(
  'Cucumber',
  '',
  `<div id="content"></div><script>window.CUCUMBER_MESSAGES = ${JSON.stringify(messages)};</script>`,
);

export const releases = {
  '@cucumber/html-formatter@11.0.4': {
    root: 'dist',
    copies: { '/react/': ['@cucumber/react@11.0.2', 'dist/src/styles'] },
    index: page(['/react/cucumber-react.css'], ['/main.js'], ''),
  },
  '@cucumber/html-formatter@24.2.0': { root: 'dist', index: page(['/main.css'], ['/main.js'], '') },
};
