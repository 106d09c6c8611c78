import { hostPage } from '../../pages/host-page.mjs';

const STATUSES = ['Killed', 'Survived', 'NoCoverage', 'Killed'];
const source = `export function isDue(days) { return days > 21; }
export function mayRenew(n) { return 3 > n + 10; }
export function hasFine(sum) { return sum > 100; }
export function isFull(list) { return list > 12; }
`;
const file = (name, count) => ({
  language: 'javascript',
  source,
  mutants: STATUSES.slice(0, count).map((status, at) => ({
    id: `${name}-${at}`,
    mutatorName: 'ConditionalExpression',
    replacement: 'true',
    status,
    coveredBy: status === 'NoCoverage' ? [] : ['1'],
    killedBy: status === 'Killed' ? ['1'] : [],
    location: { start: { line: at + 1, column: 38 }, end: { line: at + 1, column: 47 } },
  })),
});
const report = {
  schemaVersion: '1',
  thresholds: { high: 80, low: 60 },
  files: { 'loans.js': file('loans', 4), 'cards.js': file('cards', 1), 'fines.js': file('fines', 2) },
  testFiles: { 'loans.spec.js': { tests: [{ id: '1', name: 'A loan lasts three weeks' }] } },
};
const page = hostPage('Mutation test report', '', '<mutation-test-report-app></mutation-test-report-app>');
const elements = {
  root: 'dist',
  index: page(
    [],
    ['/mutation-test-elements.js'],
    `document.querySelector('mutation-test-report-app').report = ${JSON.stringify(report)};`,
  ),
};

export const releases = {
  'mutation-testing-elements@1.7.12': elements,
  'mutation-testing-elements@1.7.14': elements,
};
