// Prints "N passed, N failed" for all of the given JSON reports of vitest's.
import { existsSync, readFileSync } from 'node:fs';

// A run that left no report is a failure.
const filesOf = (path) =>
  existsSync(path)
    ? JSON.parse(readFileSync(path, 'utf8')).testResults
    : [{ status: 'failed', assertionResults: [] }];
const files = process.argv.slice(2).flatMap(filesOf);
const count = (tests, status) => tests.filter((test) => test.status === status).length;

let passed = 0;
let failed = 0;
for (const { status, assertionResults } of files) {
  passed += count(assertionResults, 'passed');
  // A file that cannot be loaded has no failed test, but is a failure.
  failed += count(assertionResults, 'failed') || Number(status === 'failed');
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = passed > 0 && failed === 0 ? 0 : 1;
