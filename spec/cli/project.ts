import { sendPage, serveApp } from './apps.js';
import { expect } from './command.js';

const REPORT_CLICKS = `<script>addEventListener('click', ({ target }) => {
  const request = new XMLHttpRequest();
  request.open('GET', 'clicked?' + encodeURIComponent(target.closest('[data-says]')?.dataset.says ?? target.textContent), false);
  request.send();
}, true)</script>`;

/** An app whose page can be replaced, and which notes the words of all that is clicked, or its `data-says`. */
export function project(shell, server, html) {
  const app = { html, clicked: [] };
  const url = serveApp(server, {
    '': (_request, response) => sendPage(response, app.html + REPORT_CLICKS),
    clicked(request, response) {
      app.clicked.push(decodeURIComponent(request.url.split('?')[1]));
      response.end();
    },
  });
  return Object.assign(app, {
    check: (...flags) => shell.run(['check', 'tour.json', '--url', url, ...flags]),
    async remember(tour, ...flags) {
      await shell.write(
        'tour.json',
        Array.isArray(tour) ? { defaults: { title: 'Look', wait: 100 }, steps: tour } : tour,
      );
      const { status, stdout, stderr } = await app.check('--remember', ...flags);
      expect(status, stdout + stderr).toBe(0);
      app.clicked.length = 0;
    },
    steps: async () => JSON.parse(await shell.read('tour.json')).steps,
    url,
  });
}

export const click = (target) => ({ do: 'click', target });
