// Where the command may act, and what it prints of an address.
import { redirect, sendPage, serveApp } from './apps.js';
import { expect, need, test } from './command.js';
import { click } from './project.js';

const FORM =
  '<form method="post" onsubmit="return confirm(\'Sure?\')"><input autofocus><button>Send</button></form>';

/** One server under two names, which are two origins. It notes each POST. */
function twoOrigins(server) {
  const posts = [];
  const url = serveApp(server, {
    '': '<h1>Home</h1>',
    away: (request, response) => redirect(`${other}form`)(request, response),
    form(request, response) {
      if (request.method === 'POST') posts.push(request.headers.host);
      sendPage(response, FORM);
    },
  });
  const other = url.replace('127.0.0.1', 'localhost');
  return { url, other, origin: new URL(other).origin, posts };
}

test('check acts on another origin only when a flag names it', async ({ shell, server }) => {
  const { url, other, origin, posts } = twoOrigins(server);
  const steps = [
    { url: `${other}form`, target: 'button' },
    { target: 'button', actions: [click()] },
    { actions: [{ do: 'press', key: 'Enter' }] },
    { prepare: [click('button')] },
  ];
  const tour = { defaults: { title: 'Look' }, steps };
  const { status, stdout } = await shell.runTour('check', tour, url);
  expect([status, posts, stdout.split(`add --allow-origin ${origin}\n`).length - 1]).toEqual([1, [], 3]);
  const send = [
    { title: 'Send', target: 'button', actions: [{ ...click(), navigates: true }] },
    { title: 'Sent' },
  ];
  expect([(await shell.runTour('check', send, `${url}away`)).status, posts]).toEqual([1, []]);
  const allowed = await shell.runTour('check', send, `${url}away`, ['--allow-origin', other]);
  expect([allowed.status, posts.length]).toEqual([0, 1]);
});

test.for([
  ['an action', { target: 'button', actions: [click()] }],
  ['a prepare', { prepare: [click('button')] }],
])('record does not perform %s on another origin', async ([, step], { shell, server }) => {
  need('ffmpeg');
  const { url, other, posts } = twoOrigins(server);
  const steps = [{ title: 'Send', url: `${other}form`, dwell: 200, ...step }];
  const { status, stderr } = await shell.runTour('record', steps, url, ['--out', 'demo.mp4']);
  expect([status, posts, stderr]).toEqual([1, [], expect.stringContaining('--allow-origin')]);
});

test.for([
  ['a click', { target: '#under', actions: [click()] }],
  ['a key', { actions: [{ do: 'press', key: 'Enter', target: '#under' }] }],
  ['a prepare', { prepare: [click('#under')] }],
  ['a step that only shows it', { target: '#under' }],
])('record fails at a covered target, and does not use it: %s', async ([, step], { shell, server }) => {
  need('ffmpeg');
  let uses = 0;
  const url = serveApp(server, {
    '': `<button id="under" onclick="fetch('used')">Pay</button><div id="cover" style="position: absolute; inset: 0; background: red"></div>`,
    used: (_request, response) => response.end(`${++uses}`),
  });
  const steps = [{ title: 'Pay', wait: 200, dwell: 300, ...step }];
  const { status, stderr } = await shell.runTour('record', steps, url, ['--out', 'demo.mp4']);
  expect([status, uses, stderr]).toEqual([1, 0, expect.stringContaining('#under is covered by #cover')]);
  expect(await shell.list()).toEqual(['tour.json']);
});

test('no secret of an address reaches the log, the JSON or the report', async ({ shell, server }) => {
  const url = serveApp(server, {
    '': redirect('home?access_token=hunter2&tab=new'),
    home: '<h1>Home</h1>',
    admin: redirect('home?page=2#id_token=hunter2'),
  });
  const withLogin = url.replace('//', '//ci:hunter2@');
  const steps = [
    { target: '#gone' },
    { url: 'admin' },
    { route: '/orders' },
    { url: 'nowhere?api_key=hunter2' },
  ];
  const tour = { defaults: { title: 'Look', wait: 0 }, steps };
  const runs = [
    await shell.runTour('check', tour, withLogin, ['--report', 'report']),
    await shell.runTour('check', tour, withLogin, ['--json']),
    await shell.runTour('check', tour, `${withLogin}nowhere`),
    await shell.runTour('check', tour, withLogin.replace('http://', '')),
  ];
  expect(runs.map(({ status }) => status)).toEqual([1, 1, 2, 2]);
  expect(runs[0].stderr).toContain(`${url} redirects to ${url}home?tab=new\n`);
  expect(JSON.stringify(runs) + (await shell.read('report/index.html'))).not.toContain('hunter2');
});

test.for([
  ['keeps its address', "history.replaceState({}, '')"],
  ['puts back the hash that it began with', "history.replaceState({}, '', began || '#/')"],
])(
  'a first step on a hash route passes in an app that boots slowly, and %s',
  async ([, boot], { shell, server }) => {
    const url = serveApp(
      server,
      `<h1></h1><script>
      const began = location.hash;
      const draw = () => (document.querySelector('h1').textContent = location.hash);
      addEventListener('DOMContentLoaded', () => setTimeout(() => {
        for (const end = Date.now() + 400; Date.now() < end; );
        ${boot};
        (onhashchange = draw)();
      }, ${boot.includes('began') ? 300 : 0}));
    </script>`,
    );
    const steps = [{ title: 'Orders', url: '#/orders', target: 'text/#/orders', wait: 1500 }];
    expect(await shell.runTour('check', steps, url)).toMatchObject({ status: 0, stderr: '' });
  },
);
