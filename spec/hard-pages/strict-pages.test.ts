import { expect, test } from '../support/test.js';
import { expectOnlyLit } from '../support/usable.js';

const BODY = '<br><br><center><button id="save">Save</button></center>';
const steps = [{ target: '#save', title: 'Save', body: 'Keeps your work.' }, { title: 'End' }];
const policy = (rules) => ({ headers: { 'content-security-policy': rules } });

/** The label's pixels, short of its rounded corners, where the page shows. */
async function labelPixels(visitor) {
  const { x, y, width, height } = await visitor.box(visitor.part('label'));
  const picture = await visitor.look();
  const rows = Array.from({ length: height - 20 }, (_, row) =>
    Array.from({ length: width - 20 }, (_, column) =>
      picture.colour({ x: x + 10 + column, y: y + 10 + row }),
    ),
  );
  return rows.join('\n');
}

async function expectSameAsPlain(visit, html, options) {
  const plain = await visit(BODY);
  await plain.startTour({ steps }, { from: 1 });
  const visitor = await visit(html, options);
  await visitor.page.evaluate(() =>
    addEventListener('securitypolicyviolation', (event) => notes.push(event.violatedDirective)),
  );
  await visitor.startTour({ steps });
  await expectOnlyLit(visitor, '#save');
  await visitor.press('Next');
  await visitor.sees('End');
  expect(await visitor.box(visitor.part('label'))).toEqual(await plain.box(plain.part('label')));
  expect((await labelPixels(visitor)) === (await labelPixels(plain)), 'the same pixels').toBe(true);
  expect([...(await visitor.notes()), ...visitor.consoleErrors]).toEqual([]);
}

test.for([
  ['no inline script or style', BODY, policy("default-src 'none'; script-src 'self'")],
  ['Trusted Types', BODY, policy("require-trusted-types-for 'script'; trusted-types 'none'")],
  [
    'important rules on all in the body',
    `${BODY}<style>body > :not(br, center) { all: unset !important; opacity: 0.2 !important; transform: scale(2) !important }
      body, body * { color: red !important; font-family: monospace !important; letter-spacing: 3px !important;
        line-height: 3 !important; text-transform: uppercase !important; text-shadow: 1px 1px red !important }</style>`,
  ],
  [
    'rules that hide unknown elements and style popovers',
    `${BODY}<style>:not(:defined), [popover], [role=dialog], div:empty { display: none !important; visibility: hidden }
      ::backdrop { background: red !important } body > ::before { content: 'x' }</style>`,
  ],
])('with %s it works and looks the same', ([, html, options], { visit }) =>
  expectSameAsPlain(visit, html, options),
);

test('with a root font size of 62.5% it looks the same', ({ visit }) =>
  expectSameAsPlain(visit, `${BODY}<style>html { font-size: 62.5% } body { font-size: 1.6rem }</style>`));
