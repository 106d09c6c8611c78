// With a targets file, the command acts only on what was remembered, and only once.
import { sendPage, serveApp } from './apps.js';
import { describe, expect, expectOneLine, test } from './command.js';
import { click, project } from './project.js';

const button = (words, name = 'act') =>
  `<h1>Mail</h1><button class="${name}">${words}</button> <a href="#">Help</a>`;

const tableOf = (rows, name = 'act', words = 'Refund') =>
  `<h1>Orders</h1><table>${rows
    .map((row) => `<tr data-says="${row}"><td>${row}<td>Paid<td><button class="${name}">${words}</button>`)
    .join('')}</table>`;

const cardsOf = (rows, name = 'act') =>
  `<h1>Team</h1><div>${rows
    .map(
      (row) =>
        `<div class="card" data-says="${row}"><b>${row}</b> <button class="${name}">Löschen</button></div>`,
    )
    .join('')}</div>`;

const STEP = [{ id: 'go', target: '.act', actions: [click()] }];
const IN_FIRST_ROW = [{ id: 'go', target: '[data-says]:nth-child(1) .act', actions: [click()] }];

const problemOf = async (app, ...flags) =>
  JSON.parse((await app.check('--json', ...flags)).stdout).runs[0].steps[0].problems[0];

describe('a target with other words or another role', () => {
  test.for([
    ['Send test email', button('Send email', 'new')],
    ['Export', button('Export and erase', 'new')],
    ['Entwurf speichern', button('Entwurf speichern und senden', 'new')],
    ['Refund order 1001', button('Refund order 1003', 'new')],
    ['Export', '<h1>Mail</h1><a class="new" href="#erase">Export</a> <a href="#">Help</a>'],
  ])('is listed and left alone by --fix: %s', async ([words, html], { shell, server }) => {
    const app = project(shell, server, button(words));
    await app.remember(STEP);
    app.html = html;
    const { status, stdout } = await app.check('--fix');
    expect([status, app.clicked, await app.steps()]).toEqual([1, [], STEP]);
    expect(stdout).toMatch(/1\. candidate: <(button|a)> .*\n(.*\n)*.* --fix --accept go=[1N]\n/);
  });

  test.for([
    ['Save', 'Delete account'],
    ['下書きを保存', '下書きを削除'],
  ])('fails a plain check that still finds it, and is not used: %s', async ([was, is], { shell, server }) => {
    const app = project(shell, server, button(was));
    await app.remember(STEP);
    app.html = button(is);
    expect(await problemOf(app)).toMatchObject({
      kind: 'changed',
      message: `.act now finds <button> "${is}", which is not what was remembered`,
    });
    expect([(await app.check('--fix')).status, app.clicked]).toEqual([1, []]);
  });

  test('fails a step that only shows it, and stops a prepare and an action that name it', async ({
    shell,
    server,
  }) => {
    const app = project(shell, server, button('Save'));
    await app.remember([
      { target: '.act' },
      { prepare: [click('.act')] },
      { actions: [click('.act'), click('a')] },
    ]);
    app.html = button('Delete account');
    const { status, stdout } = await app.check();
    expect([status, app.clicked]).toEqual([1, []]);
    expect(stdout.match(/(?<=FAIL {2}\d {2}).*(?= now finds)/g)).toEqual([
      '.act',
      'prepare 0 ("click") failed: .act',
      'action 0 ("click") failed: .act',
    ]);
  });

  test('is still itself when only a count in it has changed', async ({ shell, server }) => {
    const app = project(shell, server, button('Inbox <b>3</b>'));
    await app.remember(STEP);
    app.html = button('Inbox <b>12</b>');
    expect([(await app.check()).status, app.clicked.length]).toEqual([0, 1]);
  });
});

describe('a target among twins', () => {
  test.for([
    [tableOf, ['1001', '1002', '1003']],
    [cardsOf, ['Ada King', 'Zed King', 'Bo Lund']],
  ])('is followed to its own row after a re-sort: %#', async ([pageOf, rows], { shell, server }) => {
    const app = project(shell, server, pageOf(rows));
    await app.remember(IN_FIRST_ROW);
    app.html = pageOf(rows.toReversed());
    expect([(await problemOf(app)).kind, app.clicked]).toEqual(['changed', []]);
    app.html = pageOf(rows.toReversed(), 'row-action');
    expect([(await app.check('--fix')).status, app.clicked]).toEqual([0, [rows[0]]]);
    expect([(await app.check()).status, app.clicked]).toEqual([0, [rows[0], rows[0]]]);
  });

  test.for([
    [tableOf, ['1001', '1002', '1003'], ['1002', '1003']],
    [tableOf, ['Ada King'], ['Zed King']],
    [cardsOf, ['Ada King', 'Zed King'], ['Zed King']],
  ])(
    'is not used in another row when its own has gone: %#',
    async ([pageOf, before, after], { shell, server }) => {
      const app = project(shell, server, pageOf(before));
      await app.remember([{ id: 'go', target: '.act', actions: [click()] }]);
      for (const name of ['act', 'row-action']) {
        app.html = pageOf(after, name);
        expect([(await app.check('--fix')).status, app.clicked], name).toEqual([1, []]);
      }
    },
  );

  test('that is only shown, by a selector for the first row, stays as it is after a sort', async ({
    shell,
    server,
  }) => {
    const pageOf = (names) =>
      `<h1>People</h1><table>${names.map((name) => `<tr><td class="who"><a href="#">${name}</a><td>Paid<td><button>Edit</button>`).join('')}</table>`;
    const names = ['Ada King', 'Zed Moor', 'Bo Lund'];
    const steps = ['td.who', 'tr:first-child', '.who a', 'td button'].map((target) => ({ target }));
    const app = project(shell, server, pageOf(names));
    await app.remember(steps);
    app.html = pageOf(names.toReversed());
    expect([(await app.check('--fix')).status, await app.steps()]).toEqual([0, steps]);
    app.html = pageOf(names).replaceAll('Edit', 'Delete');
    expect((await app.check()).stdout).toMatch(/FAIL {2}3 .*\n(.*\n)*3 steps passed/);
  });

  test('is still itself in a row that has a new number at each run', async ({ shell, server }) => {
    const app = project(shell, server, tableOf(['8812 Test order', '1001 Ada']));
    await app.remember(IN_FIRST_ROW);
    app.html = tableOf(['9354 Test order', '1001 Ada']);
    expect([(await app.check()).status, app.clicked]).toEqual([0, ['9354 Test order']]);
  });
});

test("another user's name in the account menu, and other words on a card, change no target", async ({
  shell,
  server,
}) => {
  const pageOf = (user, news) => `<header><a href="/">Acme</a>
    <button id="account" aria-haspopup="menu"><img class="avatar" alt="" width="20" height="20"> ${user}</button></header>
    <main>${['Export', 'Upgrade', 'Invite'].map((label, at) => `<div class="card"><h3>${news[at]}</h3><p>This month</p><button>${label}</button></div>`).join('')}</main>`;
  const app = project(shell, server, pageOf('Ada King', ['Up', 'March', 'Bo joined']));
  await app.remember(
    ['#account', 'text/Export', 'text/Upgrade'].map((target, at) => ({
      target,
      actions: at === 1 ? [] : [click()],
    })),
  );
  expect(await shell.read('tour.targets.json')).not.toMatch(/Ada|King|joined/);
  app.html = pageOf('Sam de Test', ['Down', 'April', 'Cy left']);
  const { status, stdout } = await app.check();
  expect([status, app.clicked.length], stdout).toEqual([0, 2]);
});

describe('--accept', () => {
  test('takes the numbered candidate once, wherever the step names it, and the next check passes', async ({
    shell,
    server,
  }) => {
    const app = project(shell, server, button('Export'));
    await app.remember([{ id: "it's = 1", target: '.act', actions: [click('.act')] }]);
    app.html = '<h1>Mail</h1><button class="csv">Export CSV</button> <button class="pdf">Export PDF</button>';
    const listed = (await app.check('--fix')).stdout;
    expect(listed).toContain(`--accept 'it'\\''s = 1=N'`);
    const [, second] = /2\. candidate: <button> "(.*?)"/.exec(listed);
    expect([(await app.check('--fix', '--accept', "it's = 1=2")).status, app.clicked]).toEqual([0, [second]]);
    expect([(await app.check()).status, app.clicked]).toEqual([0, [second, second]]);
  });

  test('keeps a selector that finds the chosen element, at each size', async ({ shell, server }) => {
    const sizes = ['--viewport', '1280x720', '--viewport', '700x720'];
    const app = project(shell, server, button('Save'));
    await app.remember(STEP, ...sizes);
    app.html = button('Place order');
    expect((await app.check('--fix', '--accept', 'go=1', ...sizes)).status).toBe(0);
    expect([(await app.check(...sizes)).status, await app.steps()]).toEqual([0, STEP]);
  });

  test('says when it names nothing, and then does nothing', async ({ shell, server }) => {
    const app = project(shell, server, button('Save'));
    await app.remember(STEP);
    app.html = button('Place order');
    expectOneLine(await app.check('--accept', 'go=1'), /needs --fix/);
    expectOneLine(await app.check('--fix', '--accept', 'og=1'), /has no step "og". It has "go"/);
    expectOneLine(await app.check('--fix', '--accept', 'go=0'), /such as save=1/);
    const { status, stderr } = await app.check('--fix', '--accept', 'go=9');
    expect([status, app.clicked, stderr]).toEqual([1, [], expect.stringContaining('go=9 did nothing')]);
  });
});

describe('each action happens once', () => {
  test('while --fix repairs the step, its also, or a later step', async ({ shell, server }) => {
    const html =
      '<button id="drop">Drop</button> <button id="add">Add</button> <a id="help" href="#">Help</a>';
    const app = project(shell, server, html);
    await app.remember([
      { target: '#drop', actions: [click()] },
      { prepare: [click('#add')], also: '#help' },
    ]);
    app.html = html.replaceAll('id=', 'data-tour=');
    expect([(await app.check('--fix')).status, app.clicked]).toEqual([0, ['Drop', 'Add']]);
  });

  test('when a prepare loads a page', async ({ shell, server }) => {
    let posts = 0;
    const url = serveApp(server, {
      '': (request, response) => {
        if (request.method === 'POST') posts++;
        sendPage(response, '<form method="post"><button>Add</button></form>');
      },
    });
    const prepare = [{ ...click('button'), navigates: true }];
    const { status } = await shell.runTour('check', [{ title: 'Added', prepare }], url);
    expect([status, posts]).toEqual([0, 1]);
  });
});

test.for([
  ['Report Q1', 'Report Q2', true],
  ['Report 1', 'Report 2', true],
  ['Inbox (3)', 'Inbox (4)', false],
])('--remember, from %s to %s', async ([was, is, changes], { shell, server }) => {
  const app = project(shell, server, button(was));
  await app.remember(STEP);
  app.html = button(is);
  await app.remember(STEP);
  expect(JSON.parse(await shell.read('tour.targets.json')).runs[0].targets[0].text).toBe(changes ? is : was);
});
