import { isReadable } from '../../lib/selectors/readable.js';
import { steadinessOf } from '../../lib/selectors/selectors-for.js';
import { BOOTSTRAP, shoelace } from '../support/kits.js';
import { expect, test } from '../support/test.js';
import { loadEditor } from './support.js';

test('made-up names are told from written ones', () => {
  const madeUp =
    ':r4: «r1» _r_5_ mui-38211 mui-3 css-1x9k2ab css-abcdef Button_root__3fZk1 Button_root__abcde sc-bdVaJa bdVaJa jss12 ember123 el-id-1024-3 rc_select_0 react-select-2-input svelte-xyzabc _button_1x2y3_4 styles-module__root headlessui-menu-button-1 v-0 a1b2c3d4'.split(
      ' ',
    );
  const written =
    'new-todo search card__title card__mainTitle nav_main saveButton MuiButton-root address2 h1 btn-primary größe'.split(
      ' ',
    );
  expect([...madeUp, ...written].filter(isReadable)).toEqual(written);
});

test.for([
  [
    '<button it data-tour="save" data-testid="x" aria-label="Keep" id="go">Save</button>',
    ['[data-tour="save"]', 'button[aria-label="Keep"]', 'text/Save'],
  ],
  [
    '<label for=":r4:">City</label><input it id=":r4:" class="css-1x9k2ab"><input>',
    ['aria/City[role="textbox"]'],
  ],
  [
    '<input it name="q" id="search" placeholder="Find"><input>',
    ['input[name="q"]', 'aria/Find[role="textbox"]', '#search'],
  ],
  ['<button it class="btn">Save</button><button class="btn">Save all</button>', ['aria/Save[role="button"]']],
  ['<p it class="sc-bdVaJa kJYWtq total">3 items</p><p></p>', ['.total']],
  ['<p it class="css-1x2y3z enspaod4 total">3 items</p><p></p>', ['.total']],
  ['<p it class="logo-_OwfoN total">3 items</p><p></p>', ['.total']],
  ['<ul class="sc-bdVaJa kJYWtq"><li it>7</li></ul><ul><li></li></ul>', ['ul:nth-child(1) > li']],
  ['<p it class="total active px-4">3 items</p><p></p>', ['.total']],
  [
    '<div id="cart"><button it>Delete</button></div><div id="wishes"><button>Delete</button></div>',
    ['#cart >>> text/Delete', '#cart button'],
  ],
  ['<nav it id="tabs"><a href="/a">All</a> <a href="/b">Done</a></nav>', ['#tabs']],
  ['<div id="page"><p it id="total">7</p><p></p></div>', ['#total']],
  ['<div id="menu"><button it>More</button></div>', ['text/More', '#menu button']],
  ['<div class="paper"><button it>Apply</button></div>', ['text/Apply']],
  [
    '<button it class="btn btn-primary ant-btn ant-btn-variant-solid Mui-focusVisible no-margin">Go</button>',
    ['text/Go'],
  ],
  ['<div id="size"><button it role="combobox">Small</button></div>', ['#size button']],
  ['<div it class="size" title="Small">Small<input role="combobox"></div>', ['.size']],
  ['<a it href="#" data-widget="pushmenu">1</a><a href="#">2</a>', ['a[data-widget="pushmenu"]']],
  ['<div class="card"></div><div it class="card"><p><b class="total">7</b></p></div>', ['.card:has(.total)']],
  [
    '<ul><li><a href="/ada">Ada</a><i class="star">*</i><li><a href="/bo">Bo</a><i it class="star">*</i></ul>',
    ['li:nth-child(2) > .star'],
  ],
  [
    '<ul><li><b class="free">0</b><i class="star">*</i><li><b class="paid">9</b><i it class="star">*</i></ul>',
    ['li:has(> .paid) .star'],
  ],
  [
    '<form><input name="city"><button it type="submit">Save</button></form>',
    ['form:has(input[name="city"]) button[type="submit"]', 'aria/Save[role="button"]'],
  ],
  [
    '<form><input name="city"><button type="button">Clear</button><button it>Save</button></form>',
    ['form:has(input[name="city"]) button:not([type])', 'aria/Save[role="button"]'],
  ],
  [
    '<button it><svg data-testid="AddIcon"></svg>Add</button>',
    ['button:has([data-testid="AddIcon"])', 'aria/Add[role="button"]'],
  ],
  [
    '<p it role="option" data-value="fast">Fast</p>',
    ['p[role="option"][data-value="fast"]', 'aria/Fast[role="option"]'],
  ],
  [
    '<input it type="radio" name="size" value="s"><input type="radio" name="size" value="m">',
    ['input[name="size"][value="s"]'],
  ],
  [
    `<script>document.documentElement.lang = 'en'</script><a it href="/en/help">Help</a>`,
    ['a[href$="/help"]', 'aria/Help[role="link"]'],
  ],
  [
    '<button it class="MuiButton-colorError v-btn v-btn--flat el-button mantine-Button-filled uppercase ring-inset">Go</button>',
    ['text/Go'],
  ],
  [
    '<p class="kit-card kit-menu kit-stack"></p><button it class="kit-button kit-button-loud save-button">Go</button>',
    ['text/Go', '.save-button'],
  ],
  ['<ul><li></li><li it>7</li></ul>', ['li:nth-child(2)']],
  [
    '<x-card id="card"><template shadowrootmode="open"><button it data-testid="buy"></button><button></button></template></x-card>',
    ['#card >>> [data-testid="buy"]'],
  ],
])('%s is found by %j', async ([html, selectors], { visit }) => {
  const visitor = await visit(html);
  await loadEditor(visitor);
  const found = await visitor.page.locator('[it]').evaluate((element) => Editor.selectorsFor(element));
  expect(found.map((selector) => selector.replace('nth-of-type', 'nth-child'))).toEqual(selectors);
});

test('a selector of nothing but plain boxes is brittle', () => {
  const lists = [['div'], ['section > div span'], ['main'], ['#cart div']];
  expect(lists.map(steadinessOf)).toEqual(['brittle', 'brittle', 'fair', 'fair']);
});

const AWKWARD = `${BOOTSTRAP}${shoelace('input', 'button')}<nav class="nav"><a class="nav-link" href="/a">A "quoted" \\ link</a><a class="nav-link" href="#">a >>> b</a></nav>
  <sl-input label="Name"></sl-input><sl-button>Go</sl-button><sl-button>Go</sl-button><svg width="40" height="40"><g><circle r="9"/><circle r="4"/></g></svg>
  <p id="twin">One</p><p id="twin" title="x]&quot;y">One</p><iframe srcdoc="<div><b>In</b><b>In</b></div><input name=q>"></iframe>
  <x-y><template shadowrootmode="open"><p>Same</p><div><p>Same</p></div><slot></slot></template><p>Same</p></x-y>`;

test.for([
  ['an awkward page', AWKWARD],
  ['TodoMVC on Backbone', '/node_modules/todomvc/examples/backbone/index.html'],
  ['TodoMVC on React', '/node_modules/todomvc/examples/react/index.html'],
])(
  'on %s, each selector of each element is one that a tour file finds just it by',
  async ([, where], { visit }) => {
    const visitor = await visit(where);
    await visitor.page.locator('input').first().waitFor();
    await loadEditor(visitor);
    const { count, wrong } = await visitor.page.evaluate(async () => {
      const all = (root) =>
        [...root.querySelectorAll('*')].flatMap((one) => [
          one,
          ...all(one.shadowRoot ?? one.contentDocument?.body ?? new DocumentFragment()),
        ]);
      const elements = all(document.body).filter(
        (one) =>
          one.checkVisibility() &&
          one.getBoundingClientRect().width > 1 &&
          one.getBoundingClientRect().height > 1,
      );
      const wrong = [];
      for (const element of elements) {
        const selectors = Editor.selectorsFor(element);
        if (!selectors.length) wrong.push(element.outerHTML);
        for (const target of selectors) {
          const tour = Footlight.createTour(Editor.parseTour({ steps: [{ target, wait: 0 }] }));
          tour.on('show', (shown) => shown.element === element || wrong.push(target));
          tour.on('missing', () => wrong.push(target));
          await tour.start();
          tour.destroy();
        }
      }
      return { count: elements.length, wrong };
    });
    expect(wrong).toEqual([]);
    expect(count).toBeGreaterThan(8);
  },
);
