import { readFile, writeFile } from 'node:fs/promises';
import { sendPage, serveApp, serveTodoMvc, TODO_STEPS } from './apps.js';
import { describe, expect, expectOneLine, test } from './command.js';
import { click, project } from './project.js';

const BAR =
  '<h1>Report</h1><button id="save">Save</button> <button id="export">Export</button> <a id="help" href="#help">Help</a>';
const renamed = (html) => html.replace(/id="(\w+)"/g, 'data-tour="$1"');

describe('--remember', () => {
  test('writes a file with a version, which a second run and a new first step leave as it is', async ({
    shell,
    server,
  }) => {
    const clock =
      '<p>Updated <script>document.write(new Date().toISOString(), " ", Math.random())</script></p>';
    const app = project(shell, server, BAR + clock);
    const steps = [{ target: '#help' }, { target: '#save' }];
    await app.remember(steps);
    const text = await shell.read('tour.targets.json');
    expect(JSON.parse(text)).toMatchObject({
      version: 1,
      runs: [
        {
          viewport: '1280x720',
          targets: [
            { selectors: ['#help'] },
            { tag: 'button', role: 'button', text: 'Save', heading: 'Report' },
          ],
        },
      ],
    });
    await shell.write('tour.targets.json', { version: 1, runs: [] });
    await app.remember([{}, ...steps]);
    expect(await shell.read('tour.targets.json')).toBe(text);
    const { status, stdout } = await shell.run(['check', 'tour.json', 'tour.targets.json', '--url', app.url]);
    expect([status, stdout.split('\n').at(-2)]).toEqual([0, '3 steps passed, 0 failed']);
  });

  test("writes nothing when a step fails, and never over somebody's file or a newer one", async ({
    shell,
    server,
  }) => {
    const app = project(shell, server, BAR);
    await shell.write('tour.json', { steps: [{ target: '#gone', wait: 0 }] });
    expect(await app.check('--remember')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Nothing was remembered'),
    });
    expect(await app.check('--fix')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--remember'),
    });
    expect(await shell.list()).toEqual(['tour.json']);
    for (const [contents, reason] of [
      ['{"sales":5}', /not a targets file/],
      ['{"version":2}', /has version 2/],
    ]) {
      await shell.write('tour.targets.json', contents);
      expectOneLine(await app.check('--remember'), reason);
      expect(await shell.read('tour.targets.json')).toBe(contents);
    }
    expect(await app.check()).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('left out of the check'),
    });
  });
});

describe('a plain check', () => {
  test('says what a lost target has become and why, makes no guess for one that is gone, and writes nothing', async ({
    shell,
    server,
  }) => {
    const app = project(shell, server, BAR);
    await app.remember([
      { id: 'a', target: '#save', actions: [click()] },
      { id: 'b', target: '#export' },
    ]);
    const before = await Promise.all(['tour.json', 'tour.targets.json'].map(shell.read));
    app.html = renamed(BAR).replace('"export">Export', '"exports-help">Import');
    const { status, stdout } = await app.check();
    expect(stdout).toMatch(
      /FAIL {2}a {2}#save is missing; it has become <button> "Save" at \[data-tour="save"\] \(\d+% alike: same text/,
    );
    expect(stdout).toMatch(/FAIL {2}b {2}#export is missing; nothing on the page is enough like it\n/);
    const problems = JSON.parse((await app.check('--json')).stdout).runs[0].steps.map(
      (step) => step.problems[0],
    );
    expect(problems.map(({ suggestion, doubt }) => [suggestion, doubt])).toEqual([
      ['[data-tour="save"]', undefined],
      [undefined, 'unlike'],
    ]);
    expect([
      status,
      app.clicked,
      await Promise.all(['tour.json', 'tour.targets.json'].map(shell.read)),
    ]).toEqual([1, [], before]);
  });
});

describe('--fix', () => {
  test('repairs a real app through its actions, and can do so after the next redesign', async ({
    shell,
    server,
  }) => {
    await shell.write('tour.json', { defaults: { wait: 500 }, steps: TODO_STEPS });
    const check = (edit, ...flags) =>
      shell.run(['check', 'tour.json', '--url', serveTodoMvc(server, 'vanillajs', edit), ...flags]);
    const first = (text) =>
      text.replaceAll('new-todo', 'entry').replaceAll('todo-list', 'items').replaceAll('todo-count', 'left');
    expect((await check(undefined, '--remember')).status).toBe(0);
    const { status, stdout } = await check(first, '--fix');
    expect([status, stdout.split('\n').at(-2)]).toEqual([0, '4 steps passed, 0 failed, 3 targets repaired']);
    const second = (text) =>
      first(text)
        .replace(
          'id="entry" placeholder="What needs to be done?"',
          'id="entry" placeholder="What needs to be done today?"',
        )
        .replaceAll('entry', 'adder');
    expect((await check(second, '--fix', '--accept', 'add=1')).stdout).toMatch(
      /4 steps passed, 0 failed, 1 target repaired/,
    );
  });

  test('changes only the selectors, in the encoding that the file has, and pictures each repair', async ({
    shell,
    server,
  }) => {
    const source =
      '\uFEFF{\r\n\t// Ours\r\n\t"defaults": { "wait": 100 },\r\n\t"steps": [\r\n\t\t{ "title": "<b>", "target": "#save" }, // first\r\n\t\t{ "target": "h1" }\r\n\t]\r\n}';
    const app = project(shell, server, BAR);
    await app.remember(source);
    await writeFile(shell.path('tour.json'), source, 'utf16le');
    app.html = renamed(BAR);
    const { stdout } = await app.check('--fix', '--json', '--report', 'report');
    const to = ['[data-tour="save"]', 'text/Save'];
    expect(await readFile(shell.path('tour.json'), 'utf16le')).toBe(
      source.replace('"#save"', '["[data-tour=\\"save\\"]", "text/Save"]'),
    );
    expect(JSON.parse(stdout)).toMatchObject({
      version: 1,
      ok: true,
      repaired: 1,
      runs: [{ steps: [{ repairs: [{ field: 'target', from: ['#save'], to }] }, {}] }],
    });
    expect(await shell.read('report/index.html')).toMatch(/src="1-1-repair-1.png".*<del>#save<\/del>/s);
    expect(await shell.list('report')).toEqual(['1-1-repair-1.png', '1-1.png', '1-2.png', 'index.html']);
    await app.check('--fix', '--report', 'report');
    expect(await shell.list('report')).toEqual(['1-1.png', '1-2.png', 'index.html']);
  });

  test('repairs the targets of prepare, also, advanceOn, actions and defaults', async ({ shell, server }) => {
    const html = `${BAR} <button id="more" onclick="this.nextSibling.hidden ^= 1">More</button><p hidden><button id="share" onclick="this.nextSibling.hidden = false">Share</button><button id="send" hidden>Send</button></p>`;
    const app = project(shell, server, html);
    await app.remember({
      defaults: { title: 'Look', wait: 200, also: '#help' },
      steps: [
        {
          prepare: [click('#more')],
          target: '#share',
          actions: [click()],
          advanceOn: { event: 'click', target: '#send' },
        },
        { also: ['h1', '#export'], actions: [click('#save')] },
      ],
    });
    app.html = renamed(html);
    const { status, stdout } = await app.check('--fix');
    expect(status, stdout).toBe(0);
    const text = await shell.read('tour.json');
    expect(text.match(/#\w+|(?<=data-tour=\\")\w+/g)).toEqual([
      'help',
      'more',
      'share',
      'send',
      'export',
      'save',
    ]);
    expect((await app.steps())[1].also).toEqual(['h1', '[data-tour="export"]']);
    expect(app.clicked).toEqual(['More', 'Share', 'Save']);
  });

  test('lists the candidates where it is unsure, clicks none, and still repairs the rest', async ({
    shell,
    server,
  }) => {
    const app = project(shell, server, BAR);
    const unsure = [{ target: '#export', actions: [click()] }, { actions: [click('#export')] }];
    await app.remember([{ target: '#save' }, ...unsure]);
    app.html = renamed(BAR).replace(
      /<button data-tour="export">.*?<\/button>/,
      '<button class="left">Export</button> <button class="right">Export</button>',
    );
    const { status, stdout } = await app.check('--fix');
    expect(stdout.match(/candidate: <button> "Export" at \.\w+/g)).toHaveLength(4);
    expect([status, app.clicked, await app.steps()]).toEqual([
      1,
      [],
      [{ target: ['[data-tour="save"]', 'text/Save'] }, ...unsure],
    ]);
  });

  test('goes on after a wait for an element that has changed, and only warns', async ({ shell, server }) => {
    const app = project(shell, server, `<p class="ready">Loaded 12 rows</p>${BAR}`);
    await app.remember([
      { actions: [{ do: 'wait', target: '.ready' }] },
      { target: '#save', actions: [click()] },
    ]);
    app.html = `${renamed(BAR)}<footer><img class="ready" alt="Done" width="900" height="90"></footer>`;
    const { status, stderr } = await app.check('--fix');
    expect([status, stderr]).toEqual([0, expect.stringContaining('.ready now finds <img> "Done"')]);
  });

  test('keeps a fallback that was there for another size', async ({ shell, server }) => {
    const app = project(shell, server, BAR);
    await app.remember([{ target: ['#phone-save', '#save', '#menu'] }]);
    app.html = renamed(BAR);
    await app.check('--fix');
    app.html = BAR.replace('id="save">Save', 'data-tour="keep" aria-label="Save">✓');
    expect((await app.check('--fix')).status).toBe(0);
    expect((await app.steps())[0].target).toEqual([
      '#phone-save',
      '[data-tour="keep"]',
      'button[aria-label="Save"]',
      'aria/Save[role="button"]',
      '#menu',
    ]);
  });

  test('with --remember, does not take a doubtful element for the target', async ({ shell, server }) => {
    const app = project(shell, server, '<button class="main">Save</button>');
    await app.remember([{ target: '.main' }]);
    const before = await shell.read('tour.targets.json');
    app.html = '<button class="main">Delete</button>';
    await app.check('--fix', '--remember');
    expect(await shell.read('tour.targets.json')).toBe(before);
  });

  test("clicks nothing on the page that it is left on when a step's route is not reached", async ({
    shell,
    server,
  }) => {
    const form = '<p><button id="save">Save</button> <button>Cancel</button>';
    const app = project(shell, server, `<script>location.hash = '/billing'</script><h1>Billing</h1>${form}`);
    await app.remember([{ route: '#/billing' }, { target: '#save', actions: [click()] }]);
    app.html = `<h1>Profile</h1>${renamed(form)}`;
    const { stdout } = await app.check('--fix', '--json');
    expect([app.clicked, JSON.parse(stdout).runs[0].steps[1].problems[0]?.doubt]).toEqual([[], 'off-course']);
  });

  test.for([
    ['1280x720', '700x720'],
    ['700x720', '1280x720'],
  ])('keeps a selector that still works at another size, from %s to %s', async (order, { shell, server }) => {
    const sizes = order.flatMap((size) => ['--viewport', size]);
    const app = project(shell, server, BAR);
    await app.remember([{ target: '#save' }], ...sizes);
    app.html = `<h1>Report</h1><script>document.write(innerWidth < 800 ? '<button data-tour="store" aria-label="Save">✓</button>' : '<button id="save">Save</button>')</script>`;
    expect((await app.check('--fix', ...sizes)).status).toBe(0);
    expect((await app.steps())[0].target.slice(0, 2)).toEqual(['#save', '[data-tour="store"]']);
  });

  test('does not write over a change that was made during the check', async ({ shell, server }) => {
    const app = project(shell, server, BAR);
    await app.remember([{ target: '#save' }]);
    const url = serveApp(server, {
      '': (_request, response) =>
        shell.write('tour.json', { steps: [{ title: 'Mine' }] }).then(() => sendPage(response, renamed(BAR))),
    });
    expectOneLine(await shell.run(['check', 'tour.json', '--url', url, '--fix']), /changed during the check/);
    expect(await app.steps()).toEqual([{ title: 'Mine' }]);
  });
});
