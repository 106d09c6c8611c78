import fc from 'fast-check';
import { expect, test } from '../support/test.js';
import { focusAfterEach } from '../support/usable.js';
import { PAGE, visitFull } from './support.js';

const render = ({ page }, texts) =>
  page.evaluate(
    (texts) =>
      texts.map((text) => {
        const holder = document.createElement('div');
        holder.append(Footlight.markdown(text));
        return holder.innerHTML;
      }),
    texts,
  );

const OUTSIDE = 'target="_blank" rel="noopener noreferrer"';
const CASES = [
  ['*a* **b** `c < d`', '<p><em>a</em> <strong>b</strong> <code>c &lt; d</code></p>'],
  ['One\n\nTwo  \nThree', '<p>One</p><p>Two<br>Three</p>'],
  ['- a\n  - *b*\n- c', '<ul><li>a<ul><li><em>b</em></li></ul></li><li>c</li></ul>'],
  ['3. a\n4. b', '<ol start="3"><li>a</li><li>b</li></ol>'],
  ['```js\nif (a && b) <x>\n```', '<pre><code>if (a &amp;&amp; b) &lt;x&gt;</code></pre>'],
  ['# Head', '<p><strong>Head</strong></p>'],
  [
    'Tom &amp; Jerry & co &#8594; \\*a\\* snake_case_name',
    '<p>Tom &amp; Jerry &amp; co → *a* snake_case_name</p>',
  ],
  [
    '[a](/help?x=1&y=2 "T") [b](mailto:a@b.example)',
    '<p><a href="/help?x=1&amp;y=2" title="T">a</a> <a href="mailto:a@b.example">b</a></p>',
  ],
  ['[a][1]\n\n[1]: https://docs.example/', `<p><a href="https://docs.example/" ${OUTSIDE}>a</a></p>`],
  ['<b onclick="x()">*a*</b>', '<p>&lt;b onclick="x()"&gt;<em>a</em>&lt;/b&gt;</p>'],
  ['<script>\n**a**\n</script>', '<p>&lt;script&gt;\n<strong>a</strong>\n&lt;/script&gt;</p>'],
  ['![a chart](https://tracker.example/p.gif)', '<p>a chart</p>'],
  ['![*Q1* &amp; `Q2` \\[new\\] [sales](/s)](p.gif)', '<p>Q1 &amp; Q2 [new] sales</p>'],
  // A parser that backtracks takes minutes over these.
  ...['[a](', '![a]('].map((start) => [start.repeat(5000), `<p>${start.repeat(5000)}</p>`]),
  ...[
    'javascript:alert(1)',
    'JaVa&#x53;cript:x',
    '<java\tscript:x>',
    'data:text/html,x',
    'file:///etc',
    'tel:1',
  ].map((href) => [`[**a**](${href})`, '<p><strong>a</strong></p>']),
];

test('each construct gives its nodes, and what is not safe stays text', async ({ visit }) => {
  const made = await render(
    await visitFull(visit, PAGE),
    CASES.map(([text]) => text),
  );
  expect(CASES.map(([text], at) => [text, made[at]])).toEqual(CASES);
});

test('no mix of syntax gives another element, attribute or kind of link', async ({ visit }) => {
  const pieces = [
    '[',
    ']',
    '(',
    ')',
    '<',
    '>',
    '*',
    '`',
    '!',
    '\n',
    '\n\n',
    ' ',
    '- ',
    '"',
    '\\',
    ':',
    '&#106;',
    'javascript',
    'avascript:',
    'img src=x onerror=y',
    'a',
    '/',
    '](',
    'https://a.example',
  ];
  const texts = fc.sample(
    fc.array(fc.constantFrom(...pieces), { maxLength: 14, size: 'max' }).map((parts) => parts.join('')),
    { numRuns: 4000, seed: 1 },
  );
  const { page } = await visitFull(visit, PAGE);
  const found = await page.evaluate(
    (texts) => [
      ...new Set(
        texts.flatMap((text) =>
          [...Footlight.markdown(text).querySelectorAll('*')].flatMap((element) => [
            element.localName,
            ...element.getAttributeNames(),
            element.protocol ?? 'p',
          ]),
        ),
      ),
    ],
    texts,
  );
  expect(found).toContain('a');
  const allowed =
    'p em strong code pre br ul ol li blockquote a href title target rel start http: https: mailto:'.split(
      ' ',
    );
  expect(found.filter((name) => !allowed.includes(name))).toEqual([]);
});

const RICH =
  "({ steps: [{ target: '#box', title: 'Rich', bodyFormat: Footlight.markdown, buttons: [], body: 'Read **this** &amp; [the help](?help).\\n\\n- One\\n- Two' }, { title: '*End*', body: '*Plain*' }] })";

async function startRich(visit, html, options, more = '{}') {
  const visitor = await visitFull(visit, html, options);
  await visitor.page.evaluate(`window.tour = Footlight.createTour({ ...${RICH}, ...${more} }); tour.start()`);
  await visitor.sees('Rich');
  return visitor;
}

test('it shows under Trusted Types and a strict policy, and plain text stays the default', async ({
  visit,
}) => {
  const headers = {
    'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'",
  };
  const visitor = await startRich(visit, '<p id="box">Box</p>', { headers });
  expect(await visitor.part('body').locator('strong, li').allTextContents()).toEqual(['this', 'One', 'Two']);
  await visitor.call('next');
  await visitor.sees('*End*');
  expect(await visitor.part('body').textContent()).toBe('*Plain*');
  expect(visitor.consoleErrors).toEqual([]);
});

test("a link is reached by Tab, goes to the app's router once, and does not move the tour on", async ({
  visit,
}) => {
  const router =
    "<script>document.addEventListener('click', (event) => { event.preventDefault(); notes.push(event.target.closest('a').search) })</script>";
  const visitor = await startRich(visit, PAGE + router);
  expect(await focusAfterEach(visitor, 'Tab', 1)).toEqual(['a']);
  await visitor.key('Enter');
  await visitor.click(visitor.page.getByRole('link', { name: 'the help' }));
  expect([await visitor.title(), ...(await visitor.notes())]).toEqual(['Rich', '?help', '?help']);
});

test("a link goes to the tour's `navigate`, and with no router loads its page", async ({ visit }) => {
  const routed = await startRich(visit, PAGE, {}, '{ navigate: (path) => notes.push(path) }');
  await routed.click('a');
  expect(await routed.notes()).toEqual([`${new URL(routed.page.url()).pathname}?help`]);
  const plain = await startRich(visit, PAGE);
  await plain.page.click('a');
  await plain.page.waitForURL(/\?help$/);
});

test("a formatter's own listeners work, and one that fails leaves the body as text", async ({ visit }) => {
  const visitor = await visit(PAGE);
  const asButton = (text) =>
    Object.assign(document.createElement('button'), { textContent: text, onclick: () => notes.push(text) });
  await visitor.startTour({
    steps: [
      { title: 'One', body: 'Press', bodyFormat: asButton },
      { title: 'Two', body: '<b>Text</b>', bodyFormat: (text) => text },
    ],
  });
  await visitor.press('Press');
  expect(await visitor.notes()).toEqual(['Press']);
  await visitor.press('Next');
  expect(await visitor.part('body').textContent()).toBe('<b>Text</b>');
  expect(
    await visitor.page.evaluate("tourEvents.find(({ name }) => name === 'error').detail.error.message"),
  ).toContain('"bodyFormat" must return a DOM node');
});
