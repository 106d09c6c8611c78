import { expect, test } from '../support/test.js';
import { listenTo } from './screen-reader.js';

const PAGE = `<main style="margin: 100px 300px"><button id="begin" onclick="tour.start()">Take the tour</button>
  <button id="add" onclick="task.focus()">New task</button> <input id="task" aria-label="Task name"></main>`;

const STEPS = [
  { title: 'Welcome', body: 'This takes a minute.' },
  { target: '#add', title: 'Add a task', body: 'Press New task.', hitTest: 'translucent', progress: 'dots' },
  {
    target: '#task',
    title: 'Name it',
    body: 'A few words will do.',
    hitTest: 'defer',
    progress: false,
    validate: () => !!task.value || 'The task needs a name.',
  },
];

test('what a screen reader says through a tour of three steps', async ({ visit }) => {
  const visitor = await visit(PAGE);
  const reader = await listenTo(visitor);
  await visitor.createTour({ steps: STEPS });
  async function after(...keys) {
    const heard = [];
    for (const key of keys) {
      await visitor.key(key);
      heard.push(...(await reader.heard()));
    }
    return heard;
  }

  expect(await after('Tab', 'Enter')).toEqual([
    'button, Take the tour',
    'dialog, Welcome, 1 of 3 This takes a minute., modal',
  ]);
  await reader.readOn(7);
  expect(await reader.heard()).toEqual([
    'heading, Welcome, level 2',
    'paragraph',
    'This takes a minute.',
    'end of paragraph',
    '1 of 3',
    'button, Next',
    'button, Close tour',
  ]);

  // The target can be used, so this step is not modal.
  expect(await after('Enter')).toEqual(['dialog, Add a task, 2 of 3 Press New task.']);
  expect(await after('Tab', 'Tab', 'Tab', 'Tab')).toEqual([
    'button, Back',
    'button, Next',
    'button, Close tour',
    'button, New task',
  ]);

  // The app has put focus in the next step's field, where it stays.
  expect(await after('Enter')).toEqual([
    'textbox, Task name',
    'polite: Name it, 3 of 3, A few words will do.',
  ]);
  expect(await after('Tab', 'Tab', 'Enter')).toEqual([
    'dialog, Name it, 3 of 3 A few words will do.',
    'button, Back',
    'button, Done',
    'assertive: The task needs a name.',
  ]);
  await after('Tab', 'Tab', 'a', 'Tab', 'Tab');
  expect(await after('Enter')).toEqual(['button, Take the tour']);
});
