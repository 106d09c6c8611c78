import { sendPage, serveApp } from './apps.js';
import { expect, test } from './command.js';

test('what is typed into a field that a copy shows as dots is not in a demo', async ({ shell, server }) => {
  const fields = {
    code: 'autocomplete="one-time-code"',
    csc: 'autocomplete="cc-csc"',
    shown: 'name="password"',
    plain: '',
  };
  const html = Object.entries(fields)
    .map(([id, attribute]) => `<p><input id="${id}" ${attribute}>`)
    .join('');
  const url = serveApp(server, { '': (_request, response) => sendPage(response, html) });
  const steps = Object.keys(fields).map((id) => ({
    target: `#${id}`,
    title: 'Fill in',
    actions: [{ do: 'type', text: `typed-${id}` }],
  }));
  await shell.write('tour.json', JSON.stringify({ steps }));
  await shell.run(['record', 'tour.json', '--url', url, '--out', 'demo.html']);
  const found = (await shell.read('demo.html')).match(/typed-(code|csc|shown|plain)/g);
  expect([...new Set(found)]).toEqual(['typed-plain']);
});
