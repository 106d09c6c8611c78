import { serveTodoMvc, TODO_STEPS } from './apps.js';
import { describe, expect, test } from './command.js';

describe('TodoMVC', () => {
  const tour = { defaults: { wait: 20_000 }, steps: TODO_STEPS };

  test.for(['backbone', 'react'])('a tour of the %s app passes', async (framework, { shell, server }) => {
    expect(await shell.runTour('check', tour, serveTodoMvc(server, framework))).toEqual({
      status: 0,
      stdout: `tour.json at 1280x720
  ok    welcome  Welcome
  ok    add  Add one
  ok    tick  Tick it
  ok    count  What is left
4 steps passed, 0 failed
`,
      stderr: '',
    });
  });

  test('with a class renamed it exits 1, names the step and suggests the new name', async ({
    shell,
    server,
  }) => {
    const url = serveTodoMvc(server, 'backbone', (text) =>
      text.replace(/(class="|\.)toggle(?=["':, {])/g, '$1todo-toggle'),
    );
    const { status, stdout } = await shell.runTour('check', TODO_STEPS, url);
    expect(stdout.split('\n').slice(3)).toEqual([
      '  FAIL  tick  #todo-list .toggle is missing; did you mean .todo-toggle?',
      '  ok    count  What is left',
      '3 steps passed, 1 failed',
      '',
    ]);
    expect(status).toBe(1);
  });
});
