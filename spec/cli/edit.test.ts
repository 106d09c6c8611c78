import { readFile, utimes, writeFile } from 'node:fs/promises';
import { sendPage, serveApp, serveTodoMvc } from './apps.js';
import { expect, expectOneLine, test } from './command.js';
import { startEditing } from './editing.js';

const saves = async (author) => {
  await author.press('Save');
  await author.panel.getByText('Saved.', { exact: true }).waitFor();
};

test('a five-step tour of TodoMVC is built by mouse and keys, across a reload, and passes check', async ({
  shell,
  server,
}) => {
  const url = serveTodoMvc(server, 'backbone');
  const { author, visitor, page, close } = await startEditing(shell, url);
  await author.add('h1', 'Welcome');
  await author.add('#new-todo', 'Add one');
  await visitor.key('Tab');
  await visitor.type('Type, and press Enter.');
  await page.reload();
  await visitor.sees('Add one');
  await author.add('#info p:first-child', 'Edit one');
  await author.add('#info p:last-child a', 'More apps');
  await author.press('Add step');
  await author.pointAt('#info p:last-child a');
  for (const key of ['ArrowUp', 'ArrowUp', 'Enter']) await visitor.key(key);
  await visitor.type('The small print');
  await visitor.key('Control+s');
  await author.panel.getByText('Saved.', { exact: true }).waitFor();
  expect(await close()).toMatchObject({ status: 0, stderr: '' });

  const { id, steps } = JSON.parse(await shell.read('tour.json'));
  expect([id, steps[1].body, steps[4].target].flat()).toEqual(
    expect.arrayContaining(['tour', 'Type, and press Enter.', '#info']),
  );
  expect(await shell.list()).toEqual(['browser.sh', 'tour.json']);
  const checked = await shell.run(['check', 'tour.json', '--url', url]);
  expect(checked).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining('5 steps passed, 0 failed'),
  });
  expect(checked.stdout).not.toMatch(/warn/i);
});

test('it works behind a login and a strict policy, fills in pages, and plays across them', async ({
  shell,
  server,
}) => {
  const policy = { 'content-security-policy': "default-src 'none'; require-trusted-types-for 'script'" };
  const guarded = (html) => (request, response) =>
    sendPage(response, request.headers.cookie ? html : 'Log in', policy);
  const url = serveApp(server, {
    '': guarded('<a id="go" href="orders?tab=2&token=s3cret">Orders</a>'),
    orders: guarded('<h1>All orders</h1>'),
  });
  await shell.write('login.json', { cookies: [{ name: 'who', value: 'me', url }] });
  const { author, visitor, page, close } = await startEditing(shell, url, ['--storage-state', 'login.json']);
  await author.add('#go', 'Start');
  await page.click('#go');
  await page.waitForURL(/orders/);
  await author.add('h1', 'Orders');
  await author.rows().first().click();
  await author.button('Play from here').click();
  await page.waitForURL(url);
  await visitor.sees('Start');
  await visitor.part('next').click();
  await page.waitForURL(/orders/);
  await visitor.sees('Orders');
  await visitor.press('Done');
  await saves(author);
  await close();
  const { pathname } = new URL(url);
  expect(JSON.parse(await shell.read('tour.json')).steps.map((step) => step.url)).toEqual([
    pathname,
    `${pathname}orders?tab=2`,
  ]);
  expect(visitor.consoleErrors).toEqual([]);
});

test('playing runs no prepare on another origin', async ({ shell, server }) => {
  const url = serveApp(server, {
    '': '<p>Home</p>',
    form: '<button onclick="document.title = \'Sent\'">Send</button>',
  });
  const prepare = [{ do: 'click', target: 'button' }];
  const away = `${url.replace('127.0.0.1', 'localhost')}form`;
  await shell.write('tour.json', { steps: [{ title: 'Home' }, { title: 'Away', url: away, prepare }] });
  const { author, visitor, page, close } = await startEditing(shell, url);
  await author.button('Play from here').click();
  await visitor.part('next').click();
  await expect.poll(() => visitor.consoleErrors.join()).toContain('--allow-origin');
  expect([page.url(), await page.title()]).toEqual([away, 'Test page']);
  await close();
});

const FILE = '{ "steps": [{ "title": "Old" }] } // é\r\n';

async function startOnFile(shell, server) {
  const url = serveApp(server, '<p>App</p>');
  await shell.write('tour.json', FILE);
  return { url, ...(await startEditing(shell, url)) };
}

test('a save keeps the encoding, and never goes over a change on disk unasked', async ({ shell, server }) => {
  const asUtf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
  await writeFile(shell.path('tour.json'), asUtf16(FILE));
  const { author, close } = await startEditing(shell, serveApp(server, '<p>App</p>'));
  const holds = async (title) =>
    expect(await readFile(shell.path('tour.json'))).toEqual(asUtf16(FILE.replace('Old', title)));
  await author.field('Title').fill('Mine');
  await writeFile(shell.path('tour.json'), asUtf16(FILE.replace('Old', 'Theirs')));
  await author.press('Save');
  await author.press('Load that version');
  await holds('Theirs');
  expect(await author.names()).toEqual(['Theirs']);
  await author.press('Undo');
  await writeFile(shell.path('tour.json'), asUtf16(FILE.replace('Old', 'Again')));
  await author.press('Save');
  await author.press('Overwrite');
  await author.panel.getByText('Saved.', { exact: true }).waitFor();
  await holds('Mine');
  await close();
});

test('unsaved work outlives the window and a signal, and is set aside if the file changes', async ({
  shell,
  server,
}) => {
  const { url, ...first } = await startOnFile(shell, server);
  await first.author.field('Title').fill('Mine');
  await first.visitor.sees('Mine');
  expect((await first.close()).stderr).toContain('tour.json.unsaved');
  expect(await shell.read('tour.json')).toBe(FILE);

  const second = await startEditing(shell, url);
  expect(await second.author.names()).toEqual(['Mine']);
  await second.author.field('Title').fill('More');
  await second.visitor.sees('More');
  second.command.child.kill('SIGINT');
  await second.command.ended;

  await utimes(shell.path('tour.json.unsaved'), 1, 1);
  const third = await startEditing(shell, url);
  expect(await third.author.names()).toEqual(['Old']);
  expect((await third.close()).stderr).toContain('tour.json.unsaved-1');
  expect(await shell.read('tour.json.unsaved-1')).toBe(FILE.replace('Old', 'More'));
});

test('work that was done after the file changed is not laid over that change by the next run', async ({
  shell,
  server,
}) => {
  const { url, ...first } = await startOnFile(shell, server);
  await shell.write('tour.json', FILE.replace('Old', 'Theirs'));
  await first.author.field('Title').fill('Mine');
  await first.visitor.sees('Mine');
  await first.close();

  const second = await startEditing(shell, url);
  expect(await second.author.names()).toEqual(['Theirs']);
  await second.close();
  expect(await shell.read('tour.json.unsaved-1')).toBe(FILE.replace('Old', 'Mine'));
});

test('--locale adds its language to a text that lacks it, and leaves the others', async ({
  shell,
  server,
}) => {
  await shell.write('tour.json', { steps: [{ title: { en: 'Hello' }, body: 'Look around' }] });
  const { author, visitor, close } = await startEditing(shell, serveApp(server, '<p>App</p>'), [
    '--locale',
    'de',
  ]);
  expect(await author.field('Title').getAttribute('placeholder')).toBe('Hello');
  await author.field('Title').pressSequentially('Hallo');
  await author.field('Body').pressSequentially('Schau');
  await author.press('Add step');
  await author.press('No target');
  await visitor.type('Ende');
  await saves(author);
  await close();
  expect(JSON.parse(await shell.read('tour.json')).steps.map(({ title, body }) => [title, body])).toEqual([
    [
      { en: 'Hello', de: 'Hallo' },
      { en: 'Look around', de: 'Schau' },
    ],
    [{ de: 'Ende' }, undefined],
  ]);
});

test('the page can save only a valid tour, and a frame in it nothing', async ({ shell, server }) => {
  await shell.write('tour.json', FILE);
  const { page, close } = await startEditing(shell, serveApp(server, '<iframe srcdoc="Inner"></iframe>'));
  const save = (frame, text) =>
    frame.evaluate(([text, over]) => __footlightSaveTour(text, over), [text, FILE]);
  expect(await save(page, 'rm -rf')).toEqual({ failure: expect.stringContaining('not valid JSON') });
  await expect(save(page.frames()[1], '{ "steps": [{}] }')).rejects.toThrow('Only the page itself');
  await close();
  expect(await shell.read('tour.json')).toBe(FILE);
});

test('with no display one line says what to do and no file is made, and faults are told with their places', async ({
  shell,
}) => {
  const args = ['edit', 'tour.json', '--url', 'http://localhost:1'];
  const env = { DISPLAY: '', WAYLAND_DISPLAY: '' };
  if (process.platform === 'linux') expectOneLine(await shell.run(args, { env }), /no display.*createEditor/);
  expect(await shell.list()).toEqual([]);
  await shell.write('tour.json', '{\n"steps": [{ "pulse": 3 }] }');
  expect(await shell.run(args, { env })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('steps[0].pulse, line 2'),
  });
});

test('two commands on one file each keep their work, and the next run offers both', async ({
  shell,
  server,
}) => {
  const { url, ...first } = await startOnFile(shell, server);
  await first.author.field('Title').fill('First');
  await expect.poll(() => shell.list()).toContain('tour.json.unsaved');
  const second = await startEditing(shell, url);
  await second.author.field('Title').fill('Second');
  await second.visitor.sees('Second');
  for (const [editing, title] of [
    [second, 'Second'],
    [first, 'First'],
  ]) {
    const [path] = /tour\.json\.unsaved[-\d]*/.exec((await editing.close()).stderr);
    expect(await shell.read(path)).toBe(FILE.replace('Old', title));
  }

  const { author, close } = await startEditing(shell, url);
  expect(await author.names()).toEqual(['Second']);
  await author.press('Open the other');
  await expect.poll(author.names).toEqual(['First']);
  await saves(author);
  await close();
  expect((await shell.list()).filter((name) => name.startsWith('tour'))).toEqual([
    'tour.json',
    'tour.json.unsaved',
  ]);
  expect(await shell.read('tour.json')).toBe(FILE.replace('Old', 'First'));
  expect(await shell.read('tour.json.unsaved')).toBe(FILE.replace('Old', 'Second'));
});
