import { expect, test } from '../support/test.js';
import { loadFormat } from './support.js';

const PAGE = `<style>.icon::before { content: "\\e001" }</style>
  <button id="hidden" hidden>Save</button><h2 id="heading">Save</h2>
  <table><tr><td><button id="save"><img alt="Save" width="20" height="20"></button></td></tr></table>
  <label>Email <input id="email"></label><input id="find" placeholder="Find">
  <button id="close" aria-label="Close">x</button>
  <button id="edit" class="icon"><span id="caption">Edit</span></button>
  <x-bar id="bar"><template shadowrootmode="open"><button id="inner" class="deep">Send</button>
    <x-in><template shadowrootmode="open"><b id="innermost" class="deep">b</b></template></x-in></template></x-bar>
  <iframe srcdoc="<button id=first>Pay</button>"></iframe><iframe srcdoc="<button id=second>Pay</button>"></iframe>`;

const hasNameCode = (script) => script.includes('function computeTextAlternative');

/** Makes `window.target`, and waits until it has a match. */
async function compile({ page }, selector) {
  await page.evaluate((target) => {
    window.target = Format.parseTour({ steps: [{ target }] }).steps[0].target;
  }, selector);
  await page.waitForFunction(() => [...target.matches()].length);
}

test('each prefix finds its elements, alone and in a path', async ({ visit }) => {
  const visitor = await visit(PAGE);
  await loadFormat(visitor);
  const expected = {
    'aria/Save': ['save', 'heading'],
    'aria/Save[role="heading"]': ['heading'],
    'aria/Email': ['email'],
    'aria/Find[role="textbox"]': ['find'],
    'aria/CLOSE': ['close'],
    'aria/Edit >>> aria/[role="generic"]': ['caption'],
    'aria/Send': ['inner'],
    'iframe >>> aria/Pay': ['first', 'second'],
    'pierce/.deep': ['inner', 'innermost'],
    '#bar >>> pierce/b': ['innermost'],
    'xpath///*[@id="email"]': ['email'],
    'xpath///h2/text()': ['heading'],
    '#bar >>> xpath///button': ['inner'],
    'table >>> xpath///button': ['save'],
    'xpath/(//iframe)[2] >>> xpath///button': ['second'],
    'xpath/(//iframe)[1] >>> text/Pay': ['first'],
  };
  for (const [selector, ids] of Object.entries(expected)) {
    await compile(visitor, selector);
    const found = await visitor.page.evaluate(() => [target().id, [...target.matches()].map(({ id }) => id)]);
    expect(found, selector).toEqual([ids[0], ids]);
  }
  await compile(visitor, 'xpath///button');
  expect(await visitor.page.evaluate(() => [target().id, [...target.matches()][0].id])).toEqual([
    'save',
    'hidden',
  ]);
});

test('the accessible-name code loads only for aria/, and a tour waits for it', async ({ visit }) => {
  const visitor = await visit(PAGE);
  const fetched = await loadFormat(visitor);
  await compile(visitor, 'pierce/.deep');
  expect(fetched.some(hasNameCode)).toBe(false);
  await visitor.page.evaluate(() => {
    const steps = [
      { target: 'aria/Email', title: 'Here' },
      { target: 'aria/Gone', wait: 0 },
      { title: 'End' },
    ];
    window.tour = Footlight.createTour(Format.parseTour({ steps }));
    return tour.start();
  });
  await visitor.sees('Here');
  expect(fetched.some(hasNameCode)).toBe(true);
  expect(await visitor.isLit('#email')).toBe(true);
  await visitor.press('Next');
  await visitor.sees('End');
  expect(visitor.warnings).toEqual([expect.stringContaining('aria/Gone')]);
});

test('a second hole opens when that code comes late', async ({ visit }) => {
  const visitor = await visit(PAGE);
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await loadFormat(visitor, (script) => hasNameCode(script) && released);
  await visitor.startTour(() => Format.parseTour({ steps: [{ also: 'aria/Email', title: 'Here' }] }));
  expect(await visitor.isDim('#email')).toBe(true);
  release();
  await expect.poll(() => visitor.isLit('#email')).toBe(true);
});

test('the last find is kept without a search, until it is renamed', async ({ visit }) => {
  const visitor = await visit('<button id="a">Go</button><button id="b">Go</button>');
  await loadFormat(visitor);
  await compile(visitor, 'aria/Go');
  const finds = await visitor.page.evaluate(() => {
    const search = document.querySelectorAll.bind(document);
    let searched;
    document.querySelectorAll = (css) => {
      searched = true;
      return search(css);
    };
    const look = () => {
      searched = false;
      return [target().id, searched];
    };
    const before = [look(), look()];
    document.getElementById('a').textContent = 'Stop';
    return [...before, look()];
  });
  expect(finds).toEqual([
    ['a', true],
    ['a', false],
    ['b', true],
  ]);
});

test('a large table is searched without computing the name of each cell', async ({ visit }) => {
  const visitor = await visit(
    `<table>${'<tr><td>1<td><a href="#">Open</a>'.repeat(1000)}</table><button>Go</button>`,
  );
  await loadFormat(visitor);
  await compile(visitor, 'aria/Go');
  const styleReads = await visitor.page.evaluate(() => {
    const read = getComputedStyle;
    let count = 0;
    window.getComputedStyle = (...args) => ++count && read(...args);
    target();
    return count;
  });
  expect(styleReads).toBeLessThan(100);
});

test("a browser also refuses what only it can judge, and reads in the page's language", async ({ visit }) => {
  const visitor = await visit('<p>Hi</p>', { locale: 'fr-FR' });
  await loadFormat(visitor);
  const result = await visitor.page.evaluate(() => {
    const titleOf = (title) => Format.parseTour({ steps: [{ title }] }).steps[0].title;
    const titles = [titleOf({ fr: 'fr', en: 'en' }), titleOf({ de: 'de', fr: 'fr' })];
    try {
      Format.parseTour({ steps: [{ target: ['a:nope', 'xpath///a b'], overlay: { color: 'blak' } }] });
    } catch ({ faults }) {
      return [titles, faults.map(({ path }) => path)];
    }
  });
  expect(result).toEqual([
    ['en', 'fr'],
    ['steps[0].target[0]', 'steps[0].target[1]', 'steps[0].overlay.color'],
  ]);
});
