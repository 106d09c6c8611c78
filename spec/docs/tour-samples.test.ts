import { expect, test } from 'vitest';
import { parseTour } from '../../lib/format/index.js';
import { readOnboarding } from '../../lib/onboarding/file/read.js';
import { samples } from './samples.js';

// A Recorder export has steps too, each with a `type`; a report has them in its `runs`, and an onboarding in its `tours`.
const tourFiles = samples.filter(
  ({ language, code }) =>
    language === 'json' && code.includes('"steps"') && !/"(type|runs|tours)":/.test(code),
);

test('the manual shows tour files', () => {
  expect(tourFiles.map(({ page }) => page)).toContain('docs/tour-files.md');
});

test.each(tourFiles)('the tour file in $page at line $line parses', ({ code }) => {
  expect(parseTour(code).steps).not.toEqual([]);
});

const onboardingFiles = samples.filter(
  ({ language, code }) => language === 'json' && code.includes('"tours":'),
);

test.each(onboardingFiles)('the onboarding file in $page at line $line parses', ({ code }) => {
  expect(readOnboarding(code).tours).not.toEqual([]);
});
