import { serveTodoMvc } from './apps.js';
import { expect, test } from './command.js';

const flowAt = (url) => ({
  title: 'Add a to-do',
  steps: [
    { type: 'navigate', url },
    { type: 'click', selectors: [['aria/What needs to be done?'], ['#new-todo']], offsetX: 5, offsetY: 5 },
    { type: 'change', selectors: [['aria/What needs to be done?'], ['#new-todo']], value: 'Buy milk' },
    { type: 'keyDown', key: 'Enter' },
    { type: 'keyUp', key: 'Enter' },
    { type: 'waitForExpression', expression: 'window.ready' },
    { type: 'click', selectors: [['#todo-list .toggle']], offsetX: 5, offsetY: 5 },
    { type: 'waitForElement', selectors: [['#todo-list .completed']] },
  ],
});

test('a recording becomes a tour that passes; warnings stay out of the file', async ({ shell, server }) => {
  const url = serveTodoMvc(server, 'backbone');
  await shell.write('flow.json', flowAt(url));
  const printed = await shell.run(['import', 'flow.json']);
  expect(printed).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^warning: .*waitForExpression.*\n$/),
  });
  const actions = JSON.parse(printed.stdout).steps.flatMap((step) => step.actions ?? []);
  expect(actions.map((action) => action.do)).toEqual(['type', 'press', 'click', 'wait']);

  const saved = await shell.run(['import', 'flow.json', '--out', 'tours/new.json']);
  expect(saved).toEqual({ status: 0, stdout: 'tours/new.json\n', stderr: printed.stderr });
  expect(await shell.read('tours/new.json')).toBe(printed.stdout);
  expect(await shell.run(['check', 'tours/new.json', '--url', url])).toMatchObject({ status: 0, stderr: '' });
});

test('what is no recording exits 2 and writes nothing', async ({ shell }) => {
  await shell.write('flow.js', 'const puppeteer = require("puppeteer");');
  expect(await shell.run(['import', 'flow.js', '--out', 'tour.json'])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^footlight: flow.js: /),
  });
  expect(await shell.list()).toEqual(['flow.js']);
});
