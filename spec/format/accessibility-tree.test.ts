// `aria/` is held to Chrome's own accessibility tree.
import { expect, test } from '../support/test.js';
import { loadFormat } from './support.js';

const PICTURE =
  'src="data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==" width="20" height="20"';

const CONTROLS = `<style>.star::after { content: "*" } .icon::before { content: "+" / "Add " }</style>
  <button>save</button><button>Save</button><a href="#">SAVE</a>
  <div inert><button>Twin</button></div><div aria-hidden="true"><button>Twin</button></div>
  <button inert>Twin</button><button>Twin</button>
  <button>Two<br>lines</button><label>First<br>name <input></label><h2>Long<br>heading</h2>
  <button>Pay<b> now</b></button><button><b>Un</b>do</button><button><div>Top</div><div>Bottom</div></button>
  <button class="star">Star</button><button class="icon">row</button>
  <button>Print<img alt="page" ${PICTURE}></button>
  <label>Logo <input type="file"></label><input type="file" aria-label="Photo"><input type="file">
  <input type="file" title="Scan">
  <input type="image" alt="Go" ${PICTURE}><input type="image" value="Onward" ${PICTURE}><input type="image" ${PICTURE}>
  <input type="submit"><input type="submit" value="Send"><input type="reset"><input type="button" value="Plain">
  <input title="Titled"><input placeholder="Hinted"><input title="Both" placeholder="Ignored">
  <textarea placeholder="Notes"></textarea><button title="Tip"></button>
  <div role="textbox" contenteditable aria-placeholder="Message"></div>
  <label for="pw">Password</label><input id="pw" type="password">
  <span id="l1">Billing</span><span id="l2" hidden>city</span><input aria-labelledby="l1 l2">
  <label><input type="checkbox"> Agree</label><label><input type="radio"> Red</label>
  <label>Size <select><option>S</option></select></label><input type="range" aria-label="Volume">
  <input type="number" aria-label="Count"><input type="search" aria-label="Find">
  <input type="date" aria-label="Day"><input type="color" aria-label="Ink">
  <details><summary>More</summary>Text</details><button disabled>Off</button>
  <div role="tab">Tab</div><div role="switch" aria-checked="true">Dark</div><img alt="Chart" ${PICTURE}>
  <x-a><template shadowrootmode="open"><button>Inner <slot></slot></button></template>slotted</x-a>
  <x-b inert><template shadowrootmode="open"><button>Twin</button></template></x-b>
  <x-c><template shadowrootmode="open"><div inert><slot></slot></div></template><button>Twin</button></x-c>
  <x-d role="button"><template shadowrootmode="open"><style>b {}</style><b>Shadowed</b></template></x-d>
  <button><x-e><template shadowrootmode="open"><img alt="Bin" ${PICTURE}></template></x-e></button>`;

const ROLES =
  /^(button|link|heading|textbox|searchbox|checkbox|radio|switch|combobox|slider|spinbutton|tab|image|dialog|Date|ColorWell|DisclosureTriangle)$/;

/** Chrome's named controls, as selectors, each with the numbers of its elements in `window.exposed`. */
async function askChrome(page) {
  const session = await page.context().newCDPSession(page);
  await page.evaluate('window.exposed = []');
  const expected = {};
  for (const { ignored, role, name, backendDOMNodeId } of (await session.send('Accessibility.getFullAXTree'))
    .nodes) {
    if (ignored || !ROLES.test(role.value) || !name?.value.trim()) continue;
    const { object } = await session.send('DOM.resolveNode', { backendNodeId: backendDOMNodeId });
    const { result } = await session.send('Runtime.callFunctionOn', {
      objectId: object.objectId,
      // No script can reach the parts that the browser puts inside a field.
      functionDeclaration: `function () {
        return this.nodeType !== 1 || this.getRootNode().host?.matches('input') ? -1 : exposed.push(this) - 1;
      }`,
    });
    const selector = `aria/${name.value.replace(/\s+/g, ' ').trim()}[role="${role.value}"]`;
    if (result.value >= 0) expected[selector] = [...(expected[selector] ?? []), result.value];
  }
  return expected;
}

/** Makes `window.targets`, and waits for the code that computes names. */
async function compile(visitor, selectors) {
  await loadFormat(visitor);
  await visitor.page.evaluate((list) => {
    const { steps } = Format.parseTour({
      steps: [...list, 'aria/[role="button"]'].map((target) => ({ target })),
    });
    window.targets = steps.map(({ target }) => target);
    window.probe = targets.pop();
  }, selectors);
  await visitor.page.waitForFunction(() => [...probe.matches()].length);
}

async function expectAgreement(visitor, atLeast) {
  const expected = await askChrome(visitor.page);
  expect(Object.keys(expected).length).toBeGreaterThanOrEqual(atLeast);
  await compile(visitor, Object.keys(expected));
  const found = await visitor.page.evaluate(() =>
    targets.map((target) => {
      const drawn = [...target.matches()].filter((element) => element.checkVisibility());
      return [target.name, drawn.map((element) => exposed.indexOf(element)).sort((a, b) => a - b)];
    }),
  );
  const differences = found.filter(([selector, numbers]) => `${numbers}` !== `${expected[selector]}`);
  const told = differences.map(([selector, numbers]) => `${selector} finds [${numbers}]`);
  expect(told, told.join('; ')).toEqual([]);
}

test('each kind of control has the name and role that Chrome gives it', async ({ visit }) => {
  await expectAgreement(await visit(CONTROLS), 45);
});

test.for([
  ['one modal', 'a.showModal()'],
  ['two modals', 'b.showModal(); a.showModal()'],
  ['two modals, with focus nowhere', 'b.showModal(); a.showModal(); document.activeElement.blur()'],
  ['a modal inside an inert element', 'c.showModal()'],
  ['a modal in a shadow root', 'd.shadowRoot.firstChild.showModal()'],
])('with %s, only the topmost is searched', async ([, open], { visit }) => {
  const twin = '<button>Delete</button>';
  const visitor = await visit(`${twin}<dialog id="a">${twin}</dialog><dialog id="b">${twin}</dialog>
    <div inert><dialog id="c">${twin}</dialog></div>
    <x-d id="d"><template shadowrootmode="open"><dialog><slot></slot></dialog></template>${twin}</x-d>
    <script>${open}</script>`);
  await expectAgreement(visitor, 1);
});

test.for(['backbone', 'react'])('TodoMVC in %s', async (framework, { visit }) => {
  const visitor = await visit(`/node_modules/todomvc/examples/${framework}/index.html`);
  await visitor.page.fill('#new-todo', 'Buy milk');
  await visitor.key('Enter');
  await visitor.page.getByText('Source').first().waitFor();
  await expectAgreement(visitor, 10);
});

const idsFound = ({ page }) => page.evaluate(() => targets.map((target) => target()?.id ?? null));

test('another letter case is a last resort, and gives way when the right one comes', async ({ visit }) => {
  const visitor = await visit(`<button id="lower">save</button><button id="right" hidden>Save</button>
    <button>open</button><button inert>Open</button>`);
  await compile(visitor, ['aria/Save', 'aria/Open']);
  expect(await idsFound(visitor)).toEqual(['lower', null]);
  await visitor.page.evaluate('right.hidden = false');
  expect(await idsFound(visitor)).toEqual(['right', null]);
});

test('a find gives way to its twin in a modal that opens, and with no twin is kept', async ({ visit }) => {
  const visitor = await visit(`<button id="behind">Delete</button><button id="opener">Open</button>
    <button>Never found</button><dialog><button id="inside">Delete</button></dialog>`);
  await compile(visitor, ['aria/Delete', 'aria/Open', 'aria/Never found']);
  expect(await visitor.page.evaluate(() => [targets[0]().id, targets[1]().id])).toEqual(['behind', 'opener']);
  await visitor.page.evaluate(() => document.querySelector('dialog').showModal());
  expect(await idsFound(visitor)).toEqual(['inside', 'opener', null]);
});

test('text/ reads only what a page can show', async ({ visit }) => {
  const visitor = await visit(`<div id="box">Sh<script>// Script</script>own<style>/* Style */</style>
    <noscript>Noscript</noscript><template>Template</template></div><button id="real">Script too</button>`);
  const expected = {
    Script: ['real'],
    Style: [],
    Noscript: [],
    Template: [],
    'Test page': [],
    Shown: ['box'],
  };
  await compile(
    visitor,
    Object.keys(expected).map((words) => `pierce/html >>> text/${words}`),
  );
  const found = await visitor.page.evaluate(() =>
    targets.map((target) => [...target.matches()].map(({ id }) => id)),
  );
  expect(found).toEqual(Object.values(expected));
  await visitor.startTour({
    steps: [{ target: 'text/Test page', title: 'Title', wait: 0 }, { title: 'End' }],
  });
  await visitor.sees('End');
});
