// `aria/` is held to what Puppeteer finds, since recordings are written for it.
import puppeteer from 'puppeteer-core';
import { findBrowser } from '../../lib/cli/browser/find-browser.js';
import { expect, test } from '../support/test.js';
import { KINDS_OF_ELEMENT } from './kinds-of-element.js';
import { faultsOf, loadFormat, withStep } from './support.js';

const ROLES =
  `Abbr Canvas ColorWell Date DateTime DescriptionList DisclosureTriangle Figcaption InputTime LabelText Legend
  MathMLMath article banner blockquote button caption cell checkbox code columnheader combobox complementary contentinfo
  definition deletion dialog doc-toc emphasis figure form generic grid gridcell group heading image insertion link list
  listbox listitem main mark meter navigation option paragraph progressbar radio region row rowheader search searchbox
  sectionfooter sectionheader separator slider spinbutton status strong subscript superscript switch table tablist term
  textbox time`.split(/\s+/);

const PATHS = [
  ...ROLES.map((role) => [`aria/[role="${role}"]`]),
  ['aria/Card', 'aria/[role="paragraph"]'],
  ['aria/Card', 'aria/[role="generic"]'],
  ['aria/[name="Named button"][role="button"]'],
  ['aria/[role="button"][name="Loud"]'],
  ["aria/[ name = 'Named nav' ]"],
  ['aria/[role="rowheader"]Ann'],
  ['aria/[name=""][role="article"]'],
  ['aria/Monday[role="gridcell"]'],
];

const NUMBER_ALL = "document.querySelectorAll('#kinds *').forEach((one, at) => (one.dataset.n = at))";
const PAGE = `<div id="kinds">${KINDS_OF_ELEMENT}</div><script>${NUMBER_ALL}</script>`;
const tagOf = (element) => element.dataset?.n && element.cloneNode().outerHTML.replace(/ src=".*?"/, '');

async function askPuppeteer(paths, onTestFinished) {
  const executablePath = findBrowser({ headless: true });
  const browser = await puppeteer.launch({ executablePath, pipe: true, args: ['--no-sandbox'] });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setContent(`<!doctype html>${PAGE}`);
  const found = {};
  for (const path of paths) {
    const root = path.length > 1 ? await page.$(path[0]) : page;
    const tags = await Promise.all((await root.$$(path.at(-1))).map((one) => one.evaluate(tagOf)));
    found[path.join(' >>> ')] = tags.filter(Boolean).sort();
  }
  return found;
}

async function askFootlight(visitor, selectors) {
  await loadFormat(visitor);
  await visitor.page.evaluate((list) => {
    window.targets = Format.parseTour({ steps: list.map((target) => ({ target })) }).steps.map(
      ({ target }) => target,
    );
  }, selectors);
  await visitor.page.waitForFunction(() => targets.some((target) => [...target.matches()].length));
  return visitor.page.evaluate(`Object.fromEntries(targets.map((target) => [
    target.name,
    [...target.matches()].filter((one) => one.checkVisibility()).map(${tagOf}).filter(Boolean).sort(),
  ]))`);
}

test('each kind of element is found by the role and name that Puppeteer finds it by', async ({
  visit,
  onTestFinished,
}) => {
  const expected = await askPuppeteer(PATHS, onTestFinished);
  expect(Object.keys(expected).filter((selector) => !expected[selector].length)).toEqual([]);
  expect(await askFootlight(await visit(PAGE), Object.keys(expected))).toEqual(expected);
});

test("a role may be in any letter case, or be the standard's word for Chrome's", async ({ visit }) => {
  const found = await askFootlight(await visit(PAGE), [
    'aria/Loud[role="Button"]',
    'aria/Link[ROLE=LINK]',
    'aria/Chart[role="img"]',
    'aria/More[role="button"]',
    'aria/Monday[role="cell"]',
  ]);
  expect(Object.values(found).map((tags) => tags.map((tag) => /\w+/.exec(tag)[0]))).toEqual([
    ['div'],
    ['a'],
    ['img'],
    ['summary'],
    ['td'],
  ]);
});

test.for([
  ['aria/Save[role="buton"]', 'there is no role "buton"; the nearest is "button"'],
  ['#bar >>> aria/[role="dropdown"]', 'there is no role "dropdown"'],
  ['aria/[role="text box"]', 'the nearest is "textbox"'],
  ['aria/[label="Save"]', 'aria/ takes name and role, not "label"'],
])('%s is refused by name', ([target, words]) => {
  expect(faultsOf(withStep({ target }))).toMatchObject([{ message: expect.stringContaining(words) }]);
});
