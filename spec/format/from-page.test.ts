import { expect, test } from '../support/test.js';
import { loadFormat } from './support.js';

const PAGE = `<p id="last" data-tour-title="Last">a</p>
  <main>
    <p id="ten" data-tour-step="10" data-tour-title='Say "ten"' data-tour-pulse data-tour-progress="false">b</p>
    <p id="two" data-tour-step="2" data-tour-id="two" data-tour-title="007" data-tour-body="&lt;b&gt;"
      data-tour-shape="pill" data-tour-padding="0" data-tour-buttons="skip next" data-tour-advance-on="input">c</p>
  </main>`;

test('attributes can ask for every match, and for Skip tour', async ({ visit }) => {
  const visitor = await visit(`<p data-tour-title="Rows" data-tour-also=".row" data-tour-hole-all
    data-tour-buttons="dismiss next" data-tour-labels-dismiss="No thanks">a</p>`);
  await loadFormat(visitor);
  expect(await visitor.page.evaluate('Format.tourFromPage().steps')).toMatchObject([
    { hole: { all: true }, buttons: ['dismiss', 'next'], labels: { dismiss: 'No thanks' } },
  ]);
});

test('attributes become options: numbered steps first, then the rest', async ({ visit }) => {
  const visitor = await visit(PAGE);
  await loadFormat(visitor);
  const stepsIn = (root) =>
    visitor.page.evaluate(
      `Format.tourFromPage(${root}).steps.map((step) => ({ ...step, target: step.target().id }))`,
    );
  expect(await stepsIn('')).toEqual([
    {
      target: 'two',
      id: 'two',
      title: '007',
      body: '<b>',
      hole: { shape: 'pill', padding: 0 },
      buttons: ['skip', 'next'],
      advanceOn: { event: 'input' },
    },
    { target: 'ten', title: 'Say "ten"', pulse: true, progress: false },
    { target: 'last', title: 'Last' },
  ]);
  expect(await stepsIn('document.querySelector("main")')).toHaveLength(2);
});

test('the tour plays, after a re-render too', async ({ visit }) => {
  const visitor = await visit(PAGE);
  await loadFormat(visitor);
  await visitor.startTour(() => Format.tourFromPage());
  await visitor.page.evaluate("document.querySelector('main').innerHTML += ''");
  await visitor.press('Next');
  await visitor.sees('Say "ten"');
  expect(await visitor.isLit('#ten')).toBe(true);
});

test('a fault names the element and the attribute', async ({ visit }) => {
  const visitor = await visit(
    '<p data-tour-title="A" data-tour-step="x" data-tour-bdy="b" data-tour-placement="botom"><i></i></p>',
  );
  await loadFormat(visitor);
  const faults = await visitor.page.evaluate('try { Format.tourFromPage() } catch ({ faults }) { faults }');
  expect(faults.map(({ path, message }) => `${path}: ${message}`)).toEqual([
    expect.stringMatching(/^\[data-tour-title="A"\] data-tour-bdy: .*"data-tour-body"\?/),
    expect.stringMatching(/data-tour-step: It must be a number/),
    expect.stringMatching(/data-tour-placement: .*"bottom"\?/),
  ]);
  await expect(visitor.page.evaluate('Format.tourFromPage(document.querySelector("i"))')).rejects.toThrow(
    'No element',
  );
});
