import { send } from '../../scripts/site/static-files.mjs';
import { sendPage } from '../cli/apps.js';
import { sampleIn } from '../docs/samples.js';
import { root } from '../support/server.js';
import { expect, test } from '../support/test.js';
import { bundle } from './support.js';

const MANUAL = ['docs/onboarding.md', 'Say who sees what'];
const README = ['README.md', 'Onboard a whole product'];
const HTML = `<main style="margin: 60px"><button id="export">Export</button><nav id="help"></nav></main>
  <script type="module" src="/main.js"></script>`;

/** Opens a site with a sample's onboarding file and code. Each tour has one step, with its file's name for a title. */
async function openSample({ visit, server }, fileIn, codeIn = fileIn) {
  const contents = sampleIn(...codeIn, 'js');
  const script = await bundle({ stdin: { contents, resolveDir: root }, format: 'esm' });
  const folder = server.mount((path, _request, response) => {
    if (path === 'main.js') return send(response, { type: 'text/javascript', body: script });
    const [, name] = /^tours\/(\w+)\.json$/.exec(path) ?? [];
    if (!name) return sendPage(response, HTML);
    const tour = JSON.stringify({ steps: [{ title: name }] });
    send(response, {
      type: 'application/json',
      body: name === 'onboarding' ? sampleIn(...fileIn, 'json') : tour,
    });
  });
  const visitor = await visit('<p>Elsewhere</p>');
  // The samples' addresses begin at the root of a site.
  await visitor.page.route('**/*', async (route, request) => {
    const url = folder + new URL(request.url()).pathname.slice(1);
    await route.fulfill({ response: await route.fetch({ url }) });
  });
  await visitor.page.goto(server.origin);
  return visitor;
}

test.for([
  [...README, '1 of 1'],
  [...MANUAL, '2 of 2'],
])('the first onboarding in %s does what its text says', async ([page, heading, done], { visit, server }) => {
  const visitor = await openSample({ visit, server }, [page, heading]);
  for (const title of ['welcome', 'news']) {
    await visitor.sees(title);
    await visitor.press('Done');
  }
  await visitor.page.getByRole('button', { name: 'Hint: Export' }).waitFor();
  await visitor.page.evaluate('document.dispatchEvent(new Event("order-saved"))');
  await expect.poll(() => visitor.page.textContent('footlight-checklist [part=progress]')).toBe(done);
  await visitor.page.goto(`${server.origin}/orders`);
  await visitor.sees('orders');
  expect([...visitor.warnings, ...visitor.consoleErrors]).toEqual([]);
});

test('the help menu lists the tours for this user, and plays one', async ({ visit, server }) => {
  const visitor = await openSample({ visit, server }, MANUAL, ['docs/onboarding.md', 'Add a help menu']);
  const buttons = visitor.page.locator('#help button');
  await expect.poll(() => buttons.allTextContents()).toEqual(['About orders (new)']);
  await buttons.click();
  await visitor.sees('orders');
  await visitor.press('Done');
  await expect.poll(() => buttons.allTextContents()).toEqual(['About orders']);
});
