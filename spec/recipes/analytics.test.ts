import { transform } from 'esbuild';
import { sampleIn } from '../docs/samples.js';
import { expect, test } from '../support/test.js';
import { serveApp } from './support.js';

/** An onboarding, and stand-ins for the three services that note each call. */
const APP = `import { createOnboarding } from 'footlight/onboarding';
  const note = (name, fields) => void notes.push({ name, fields });
  const posthog = { capture: note };
  const analytics = { track: note };
  const gtag = (command, ...rest) => command === 'event' && note(...rest);
  const onboarding = createOnboarding({
    user: { id: 'u42', mail: 'u42@example.com' },
    tours: [
      { id: 'broken', tour: () => Promise.reject(new Error('A long story. '.repeat(20))) },
      { id: 'welcome', tour: { steps: [{ id: 'hello', title: 'Hello' }, { id: 'bye', title: 'Bye' }] } },
    ],
    hints: [{ id: 'export', target: '#export', title: 'Export' }],
    checklist: { tasks: [{ id: 'look', title: 'Look around', tour: 'welcome' }] },
    gap: 0,
  });`;

async function openRecipe({ visit, server }, heading) {
  const { code } = await transform(sampleIn('docs/analytics.md', heading, 'ts'), { loader: 'ts' });
  const html = '<button id="export">Export</button><script type="module" src="main.js"></script>';
  const visitor = await visit(await serveApp(server, html, APP + code));
  await visitor.sees('Hello');
  return visitor;
}

/** What a recipe sends for a person who takes the tour and reads the hint. */
async function sentBy(fixtures, heading) {
  const visitor = await openRecipe(fixtures, heading);
  for (const name of ['Next', 'Done']) await visitor.press(name);
  await visitor.page.getByRole('button', { name: 'Hint: Export' }).click();
  await visitor.sees('Export');
  await visitor.press('Got it');
  await visitor.seesNoTour();
  const sent = await visitor.notes();
  expect(JSON.stringify(sent)).not.toContain('u42');
  return sent;
}

const call = (name, fields = {}) => ({ name, fields: expect.objectContaining(fields) });

test('PostHog gets each event that the manual lists for a finished tour, a task and a hint', async ({
  visit,
  server,
}) => {
  expect(await sentBy({ visit, server }, 'PostHog')).toEqual(
    expect.arrayContaining([
      call('onboarding error', { tour: 'broken' }),
      call('onboarding start', { tour: 'welcome' }),
      call('onboarding show', { tour: 'welcome', step: 'bye', position: 1, count: 2 }),
      call('onboarding complete', { tour: 'welcome' }),
      call('onboarding task done', { task: 'look' }),
      call('onboarding checklist complete'),
      call('onboarding hint open', { hint: 'export' }),
      call('onboarding hint dismiss', { hint: 'export' }),
    ]),
  );
});

test('Segment gets the events that the recipe names, once each', async ({ visit, server }) => {
  expect(await sentBy({ visit, server }, 'Segment')).toEqual([
    call('Tour Started', { tour: 'welcome' }),
    call('Tour Step Viewed', { step: 'hello' }),
    call('Tour Step Viewed', { step: 'bye' }),
    call('Tour Completed', { tour: 'welcome' }),
    call('Task Completed', { task: 'look' }),
    call('Hint Opened', { hint: 'export' }),
  ]);
});

test('Segment gets no second start after a reload', async ({ visit, server }) => {
  const visitor = await openRecipe({ visit, server }, 'Segment');
  await visitor.press('Next');
  await visitor.page.reload();
  await visitor.sees('Bye');
  await visitor.key('Escape');
  await expect
    .poll(() => visitor.notes())
    .toEqual([
      call('Tour Step Viewed', { step: 'bye' }),
      call('Tour Stopped', { step: 'bye', reason: 'escape' }),
    ]);
});

test("Google Analytics gets only names and values within Google's rules", async ({ visit, server }) => {
  const sent = await sentBy({ visit, server }, 'Google Analytics 4');
  expect(sent).toContainEqual(call('onboarding_task_done', { task: 'look' }));
  expect(sent).toContainEqual(call('onboarding_error', { message: expect.stringMatching(/^.{100}$/s) }));
  const names = sent.flatMap(({ name, fields }) => [name, ...Object.keys(fields)]);
  expect(names.filter((name) => !/^(?!ga_|google_|firebase_)[a-z]\w{0,39}$/i.test(name))).toEqual([]);
  const values = sent.flatMap(({ fields }) => Object.values(fields));
  expect(values.filter((value) => typeof value === 'object' || String(value).length > 100)).toEqual([]);
});
