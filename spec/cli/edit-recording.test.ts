import { sendPage, serveApp } from './apps.js';
import { expect, test } from './command.js';
import { startEditing } from './editing.js';

test('a task is recorded across page loads, and check follows the new record', async ({ shell, server }) => {
  let made = 40;
  const page = (html) => (_request, response) => sendPage(response, html);
  const url = serveApp(server, {
    '': page('<a href="new">New locker</a>'),
    new: page(`<form action="make" method="post"><label>Floor <input name="floor"></label>
      <label>Key <input name="key" type="password"></label><button>Make</button></form>`),
    make: (_request, response) => response.writeHead(303, { location: `${++made}` }).end(),
    41: page('<button>Lock</button>'),
    42: page('<button>Lock</button>'),
  });
  const { author, visitor, page: app, close } = await startEditing(shell, url);
  const clickOnNextPage = async (selector) => {
    await app.locator(selector).waitFor();
    await author.button('Stop recording').waitFor();
    await app.click(selector);
  };
  await author.press('Record');
  await app.click('a');
  await clickOnNextPage('[name=floor]');
  await visitor.type('1200');
  await visitor.key('Tab');
  await visitor.type('zebrafinch');
  await app.keyboard.press('Enter');
  await clickOnNextPage('body > button');
  await author.press('Stop recording');
  await author.press('Save');
  await author.panel.getByText('Saved.', { exact: true }).waitFor();
  await close();

  const { steps } = JSON.parse(await shell.read('tour.json'));
  expect(steps.map(({ actions }) => actions)).toEqual([
    [{ do: 'click', navigates: true }],
    [{ do: 'type', text: '1200' }],
    [
      { do: 'type', text: 'REDACTED' },
      { do: 'press', key: 'Enter', navigates: true },
    ],
    [{ do: 'click' }],
  ]);
  const { stdout } = await shell.run(['check', 'tour.json', '--url', url]);
  expect([stdout, made]).toEqual([expect.stringContaining('4 steps passed, 0 failed'), 42]);
});
