import { describe, expect, test } from '../support/test.js';
import { open, placed, redesign } from './redesign.js';

const rows = (names, marked, mark, className) =>
  `<table>${names.map((name) => `<tr><td>${name}<td>Editor<td><button class="${className}" ${name === marked ? mark : ''}>Remove</button> <button>Edit</button>`).join('')}</table>`;
const PEOPLE = ['Ada', 'Bo', 'Cy', 'Di', 'Ed', 'Flo', 'Gus'];
const ORDERS = ['Order 1001', 'Order 1002', 'Order 1003'];
const MANY_ORDERS = Array.from({ length: 200 }, (_, at) => `Order ${1001 + at}`);
const cards = (titles, marked, mark, className) =>
  titles
    .map(
      (title) =>
        `<section class="${className}"><h2>${title}</h2><p>Some words</p><a href="#" ${title === marked ? mark : ''}>More</a></section>`,
    )
    .join('');

const posts = (count, mark, className) =>
  Array.from(
    { length: count },
    (_, at) => `<p style="height: 200px"><button class="${className}" ${at ? '' : mark}>More</button>`,
  ).join('');

const toolbar = (top, names, mark = '') =>
  `<div ${mark} ${placed(20, top, 200, 30)}>${names.map((name) => `<button title="${name}" style="width:30px;height:30px"></button>`).join('')}</div>`;
const FORMATS = ['Bold', 'Italic', 'Quote'];
const ACTIONS = ['Undo', 'Redo', 'Print'];

const chart = (heading, attributes) =>
  `<section><h2>${heading}</h2><div ${attributes} style="width: 400px; height: 200px"><canvas></canvas></div></section>`;
const ACCOUNT = `<a is href="#" class="avatar" ${placed(1200, 10, 40, 40)}>BK</a>`;

describe('a lost target is found again', () => {
  test.for([
    [
      'by an icon of any set',
      '<a was href="#"><i class="ni ni-bell-55" style="padding: 8px"></i></a> <a href="#">Bo</a>',
      '<a href="#"><i class="fa fa-cog" style="padding: 8px"></i></a> <a is href="#"><i class="fa fa-bell" style="padding: 8px"></i></a>',
    ],
    [
      'by a label that only stands before it',
      '<input placeholder="City"><input was placeholder="Postal code">',
      '<label>City</label><input><label>Postal code</label><input is>',
    ],
    [
      'as the sidebar, with other entries',
      `<div was class="sidebar" ${placed(0, 0, 250, 700)}><a href="/a">Orders</a> <a href="/b">Stock</a></div>`,
      `<aside is ${placed(8, 8, 230, 680)}><a href="/c">Sales</a> <a href="/d">People</a></aside>`,
    ],
    [
      'as the account menu, with another name on it',
      `<a was href="#" class="user dropdown-toggle" ${placed(1100, 10, 140, 40)}>Ada King</a>`,
      ACCOUNT,
    ],
    [
      'as a chart that is drawn another way, by its heading',
      '<h2>Sales</h2><div was class="ct-chart" style="width: 400px; height: 200px">Mon Tue Wed</div>',
      chart('Visits', 'class="plot"') + chart('Sales', 'is class="plot"'),
    ],
    [
      'with another icon, in a font that draws words',
      '<a was href="#"><i class="material-icons">content_paste</i> Stock</a>',
      '<a is href="#"><i class="material-icons">table_view</i> Stock</a>',
    ],
    [
      'in the upper of two toolbars, when the lower has gone',
      '<div><button was>Reply</button></div><div style="height: 1200px"></div><div><button>Reply</button></div>',
      '<div><button is>Reply</button></div>',
    ],
    [
      'with another tag and classes',
      '<a was class="btn" href="#">Save</a> <a href="#">Cancel</a>',
      '<p><button>Cancel</button> <button is class="primary">Save</button></p>',
    ],
    [
      'with a longer text',
      '<button was>Save</button><button>Cancel</button>',
      '<button is>Save changes</button><button>Cancel</button>',
    ],
    ['with its words run together', '<button was>Log out</button>', '<button is>Logout</button>'],
    [
      'as an icon with a name',
      '<button was>Print</button><button>Share</button>',
      '<button aria-label="Share">⇪</button><button is aria-label="Print">⎙</button>',
    ],
    [
      'reworded, by its address',
      '<a was href="/billing">Billing</a> <a href="/team">Team</a>',
      '<a is href="/billing">Payments</a> <a href="/team">Team</a>',
    ],
    [
      'reworded, by an id that has become a test id',
      '<button was id="export-csv">Export</button><button>Close</button>',
      '<button is data-testid="export-csv-btn">Download</button><button>Close</button>',
    ],
    [
      'by its icon, whatever its badge says',
      '<a was href="#"><i class="fa fa-bell-o"></i>10</a> <a href="#"><i class="fa fa-flag"></i>4</a>',
      '<a href="#"><i class="far fa-flag"></i>10</a> <a is href="#"><i class="far fa-bell"></i>3</a>',
    ],
    [
      'as a field, by its label',
      '<label>City <input was></label><label>Street <input></label>',
      '<p><label for="a">Street</label><input id="a"><p><label for="b">City</label><input is id="b">',
    ],
    [
      'in a shadow root',
      '<button was>Publish</button>',
      '<x-bar><template shadowrootmode="open"><button is>Publish</button></template></x-bar>',
    ],
    [
      'under another word for the same',
      '<button was>Log in</button><button>Help</button>',
      '<button is>Sign in</button><button>Help</button>',
    ],
    [
      'as the word for its icon',
      '<button was><i class="fa-bell"></i></button><button>Help</button>',
      '<button is>Notifications</button><button>Help</button>',
    ],
    [
      'with the name of what it deletes',
      '<h1>Your project</h1><button was>Delete</button>',
      '<h1>Your project</h1><button is>Delete project</button>',
    ],
    [
      'as a field with a longer hint',
      '<nav><b>Acme</b><input was id="q" class="form-control" placeholder="Search..." size="60"><b>Account</b></nav>',
      '<h1>Overview</h1><input is type="search" class="rounded" placeholder="Search orders, clients…">',
    ],
    [
      'in Japanese',
      '<button was>保存</button><button>削除</button>',
      '<button>削除する</button><button is>保存する</button>',
    ],
    ['in its row, after a sort', rows(PEOPLE, 'Cy', 'was', 'a'), rows(PEOPLE.toReversed(), 'Cy', 'is', 'b')],
    [
      'among rows that only numbers tell apart, after a sort',
      rows(ORDERS, ORDERS[0], 'was', 'a'),
      rows(ORDERS.toReversed(), ORDERS[0], 'is', 'b'),
    ],
    [
      'among hundreds of rows that only numbers tell apart',
      rows(MANY_ORDERS, MANY_ORDERS[7], 'was', 'a'),
      rows(MANY_ORDERS.toReversed(), MANY_ORDERS[7], 'is', 'b'),
    ],
    [
      'among cards that only mail addresses tell apart',
      cards(['a@x.org', 'b@x.org', 'c@x.org'], 'a@x.org', 'was', 'box'),
      cards(['c@x.org', 'b@x.org', 'a@x.org'], 'a@x.org', 'is', 'card'),
    ],
    [
      'when a sort has left its selector with another order',
      rows(ORDERS, ORDERS[0], 'was', 'a'),
      rows(ORDERS.toReversed(), ORDERS[0], 'is', 'a').replace('<button', '<button was'),
    ],
    [
      'in its card, whose count has changed',
      cards(['3 Sales', '5 Users', '7 Tasks'], '5 Users', 'was', 'box'),
      cards(['9 Users', '4 Tasks', '2 Sales'], '9 Users', 'is', 'card'),
    ],
    [
      'in its row, when the table has gained a column',
      rows(PEOPLE, 'Cy', 'was', 'a'),
      rows(PEOPLE.toReversed(), 'Cy', 'is', 'b').replaceAll('<td>Editor', '<td>Active<td>Editor'),
    ],
    [
      'alone in the last cell of its row',
      rows(PEOPLE, 'Cy', 'was', 'a').replaceAll('<button>Edit</button>', ''),
      rows(PEOPLE.toReversed(), 'Cy', 'is', 'b').replaceAll('<button>Edit</button>', ''),
    ],
    [
      'in its card, after a shuffle',
      cards(['Sales', 'Users', 'Stock'], 'Users', 'was', 'box'),
      cards(['Users', 'Stock', 'Sales'], 'Users', 'is', 'card'),
    ],
    [
      'as the second of two twins',
      '<p><button>Next</button><p><button was>Next</button>',
      '<p><button class="pager">Next</button><p><button is class="pager">Next</button>',
    ],
    ['as the first of twins that have become more', posts(3, 'was', 'a'), `<br>${posts(5, 'is', 'b')}`],
    ['as the first of many twins', posts(12, 'was', 'a'), `<br>${posts(12, 'is', 'b')}`],
    [
      'as the second of twins that only their classes told apart',
      '<button class="north">More</button><button was class="south">More</button>',
      '<button class="tool">More</button><button is class="tool">More</button>',
    ],
    [
      'when a copy of it has appeared a screen away',
      '<button was class="a">Reply</button>',
      '<button is class="b">Reply</button><div style="height: 1200px"></div><button class="b">Reply</button>',
    ],
    [
      'beside a copy that has faded out',
      '<p><button was>Share</button>',
      '<p style="opacity: 0"><button>Share</button><p><button is>Share</button>',
    ],
    [
      'beside a copy in a closed drawer',
      '<p><a was href="#">Plans</a>',
      '<p style="position: fixed; left: -90px"><a href="#">Plans</a><p style="margin-left: 90px"><a is href="#">Plans</a>',
    ],
    [
      'as words in a drawing',
      '<span was>Performance</span>',
      '<svg width="400" height="300"><text is y="20">Performance</text><text y="280">Last week</text></svg>',
    ],
    [
      'by the word that told it from the other tools',
      ['code', 'link', 'rule']
        .map(
          (tool) =>
            `<button ${tool === 'link' ? 'was' : ''} class="old-${tool} tool" style="padding:10px"></button>`,
        )
        .join(''),
      ['rule', 'code', 'link']
        .map(
          (tool) =>
            `<button ${tool === 'link' ? 'is' : ''} title="Insert ${tool}" style="padding:14px"></button>`,
        )
        .join(''),
    ],
    [
      'by an icon that has become a hint with a shortcut',
      ['bold', 'italic', 'underline']
        .map(
          (tool) =>
            `<button ${tool === 'bold' ? 'was' : ''}><i class="acme-icon-${tool}" style="padding:8px"></i></button>`,
        )
        .join(''),
      ['italic', 'underline', 'bold']
        .map(
          (tool) =>
            `<button ${tool === 'bold' ? 'is' : ''} title="${tool} Ctrl+${tool[0]}" style="width:30px;height:30px"></button>`,
        )
        .join(''),
    ],
    [
      'by an icon that an attribute names',
      '<button was><i class="fa fa-github" style="padding:8px"></i></button><button><i class="fa fa-twitter" style="padding:8px"></i></button>',
      '<button uk-icon="icon: twitter" style="width:30px;height:21px"></button><button is uk-icon="icon: github" style="width:30px;height:21px"></button>',
    ],
    [
      'with its neighbour, in what has become an aside far down the page',
      '<div><a was href="#">Try it</a> <a href="#">Read on</a></div>',
      '<aside style="margin-top: 900px"><a is href="#">Try it</a> <a href="#">Read on</a></aside>',
    ],
    [
      'by its name, when a word for its icon was written in it',
      '<h1>Scan</h1><button was title="Rotate"><i>rotate_right</i> Rotate</button><button>Zoom</button>',
      '<h1>Media</h1><button is title="Rotate" style="width:90px;height:21px"></button><button>Zoom</button>',
    ],
    [
      'by an icon whose name has become a class',
      `<a was href="#" ${placed(900, 10, 40, 40)}><span class="icon-notifications"></span></a>`,
      `<a is href="#" class="notification-bell" ${placed(900, 10, 40, 40)}><i class="icon-sm"></i></a>`,
    ],
    [
      'with another icon, by a hook that only it had',
      `<a was href="#" data-widget="side-panel" ${placed(900, 10, 40, 40)}><i class="fa-gears"></i></a>`,
      `<a is href="#" data-widget="side-panel" ${placed(900, 10, 40, 40)}><i class="fa-th"></i></a>`,
    ],
    [
      'as a list, when its first entry has another title',
      `<div was>${cards(['Tea', 'Milk', 'Jam'], '', '', 'box')}</div><p>Prices include tax`,
      `<div is>${cards(['Oats', 'Milk', 'Jam'], '', '', 'card')}</div><p>Prices include tax`,
    ],
    [
      'as a toolbar, by the names of its buttons',
      toolbar(100, FORMATS, 'was'),
      toolbar(100, ACTIONS) + toolbar(140, FORMATS, 'is'),
    ],
    [
      'as the whole card, and not the words in it',
      '<div was style="width:300px;height:150px"><h3>Requests</h3><small>Received today</small></div>',
      '<section is style="width:300px;height:150px"><div style="width:140px"><h3>Requests</h3><small>Received today</small></div></section>',
    ],
    [
      'as its own card, and not the row that it now shares with another',
      '<div was style="height:200px"><b>Monthly sales</b><p>By region</p></div>',
      `<div style="display:flex;height:200px"><div is style="width:45%;height:160px"><b>Monthly sales</b><p>By region</p></div>
        <div style="width:45%"><b>Visitors</b></div></div>`,
    ],
    [
      'as the section that has been unfolded, and not its heading',
      '<section was style="height:40px"><h2 style="margin:0">Servers</h2></section>',
      '<section is><h2 style="margin:0;height:40px">Servers</h2><p style="height:60px">The main broker</p></section>',
    ],
    [
      'as the whole button, and not its caption',
      '<button was style="padding:0">Failed</button> <button>Passed</button>',
      '<p><a is href="#" role="tab" style="padding:20px"><b>Failed</b> <i>2</i></a> <a href="#" role="tab">Passed</a>',
    ],
    [
      'as the link that its card has become',
      '<div was style="width:300px;height:80px"><b>Modules</b> <small>Two more</small></div>',
      '<a is href="#" style="display:block;width:240px;padding:30px"><div><b>Modules</b> <small>Two more</small></div></a>',
    ],
    [
      'as the real button, and not its cell',
      '<div was style="width:120px;height:40px">Details</div>',
      '<div style="width:120px;height:40px"><button is>Details</button></div>',
    ],
    [
      'as a component, and not the button inside it',
      '<div was style="width:120px;height:40px">Details</div>',
      '<x-button is style="display:block;width:120px;height:40px"><template shadowrootmode="open"><button>Details</button></template></x-button>',
    ],
    [
      'as a panel with no title, whatever it shows today',
      `<h1>Editor</h1><div was class="work" ${placed(20, 100, 900, 500)}>object array string</div><p ${placed(20, 620, 200, 20)}>Saved`,
      `<h1>Editor</h1><div is class="area" ${placed(20, 96, 904, 508)}>year author cover</div><p ${placed(20, 620, 200, 20)}>Saved`,
    ],
    [
      'beside a hidden copy for phones',
      '<a was href="/plans">Plans</a>',
      '<a hidden href="/plans">Plans</a><a is class="wide" href="/plans">Plans</a>',
    ],
    [
      'when its selector now finds its neighbour',
      '<button was>Save</button><button>Delete</button>',
      '<button was>Delete</button><button is>Save</button>',
    ],
  ])('%s', async ([, before, after], { visit }) => {
    expect(await redesign(visit, before, after)).toBe('repaired');
  });
});

describe('nothing is chosen', () => {
  test.for([
    [
      'when its word is left only in the footer',
      '<h1>Join</h1><a was href="#" class="btn">GitHub</a> <a href="#" class="btn">Google</a>',
      '<h1>Join</h1><footer style="margin-top: 900px">Follow us <a href="#">GitHub</a></footer>',
      'unlike',
    ],
    [
      'when another icon has a hook that only says how it opens',
      `<a was href="#" data-toggle="dropdown" ${placed(900, 10, 40, 40)}><i class="fa-flag"></i></a>`,
      `<a href="#" data-toggle="dropdown" ${placed(900, 10, 40, 40)}><i class="fa-bell"></i></a>`,
      'unlike',
    ],
    [
      'when two toolbars that look the same have changed places',
      toolbar(100, FORMATS, 'was') + toolbar(140, ACTIONS),
      toolbar(100, ACTIONS) + toolbar(140, FORMATS),
      'look-alike',
    ],
    [
      'when only a chart of something else is left',
      chart('Sales', 'was class="plot"'),
      chart('Visits', 'class="plot"'),
      'unlike',
    ],
    [
      'when the account menu is where the language menu was',
      `<a was href="#" class="language dropdown-toggle" ${placed(1200, 10, 40, 40)}><img alt="English"></a>`,
      ACCOUNT,
      'unlike',
    ],
    [
      'when only the lower of two toolbars is left',
      '<div><button was>Reply</button></div><div style="height: 1200px"></div><div><button>Reply</button></div>',
      '<div style="height: 1200px"></div><div><button>Reply</button></div>',
      'look-alike',
    ],
    [
      'when another tool has been given its shortcut',
      '<button was title="Library">9</button>',
      '<button title="Insert image">9</button>',
      'unlike',
    ],
    [
      'when only the heading above it is left',
      '<h2>App projects</h2><h3 was>Apps</h3><p>Shop',
      '<h2>App projects</h2><p>Shop',
      'look-alike',
    ],
    [
      'when its words are on a button of another form, a screen away',
      '<h2>Email</h2><p>Subject <button was class="go">Send</button>',
      '<div style="height: 900px"></div><h2>Chat</h2><p>Hello <button class="go">Send</button>',
      'unlike',
    ],
    [
      'when a panel with another title has its place',
      `<div was ${placed(20, 100, 900, 500)}><h2>Billing</h2>Pay your invoices</div>`,
      `<div ${placed(20, 100, 900, 500)}><h2>Security</h2>Keys and sessions</div>`,
      'unlike',
    ],
    [
      'for a target that is gone',
      '<button was>Export</button><button>Import</button>',
      '<button>Import</button>',
      'unlike',
    ],
    [
      'when another thing has taken its place',
      '<button was class="danger"><i class="fa-trash"></i>Delete project</button>',
      '<button class="danger"><i class="fa-trash"></i>Delete account</button>',
      'unlike',
    ],
    [
      'when it now says the opposite',
      '<button was class="main">Save</button>',
      '<button class="main">Do not save</button>',
      'unlike',
    ],
    [
      'for an id that is only a part of another',
      '<button was id="export">Export</button>',
      '<button id="export-help">Learn why</button>',
      'unlike',
    ],
    [
      'when it now does more',
      '<button was class="main">Delete</button>',
      '<button class="main">Delete all</button>',
      'unlike',
    ],
    [
      'when only its neighbour with a like name is left',
      '<button was>Save</button><button>Save copy</button>',
      '<button>Save copy</button>',
      'look-alike',
    ],
    [
      'when its row is gone',
      rows(PEOPLE, 'Cy', 'was', 'a'),
      rows(PEOPLE.toSpliced(2, 1), '', '', 'b'),
      'tied|look-alike',
    ],
    [
      'when a new row stands where its row was',
      rows(['Cy', 'Bo'], 'Cy', 'was', 'a'),
      rows(['Zoe', 'Bo'], '', '', 'b'),
      'tied|look-alike',
    ],
    [
      'when a new card stands where its card was',
      cards(['Sales', 'Users'], 'Users', 'was', 'box'),
      cards(['Sales', 'Stock'], '', '', 'card'),
      'tied|look-alike',
    ],
    [
      'when its row is gone, and the other rows show their buttons only under the pointer',
      `<style>tr + tr button { opacity: 0 }</style>${rows(PEOPLE, 'Ada', 'was', 'a')}`,
      `<style>tr + tr button { opacity: 0 }</style>${rows(PEOPLE.slice(1), '', '', 'b')}`,
      'tied|look-alike',
    ],
    [
      'when a new row shares a word with its row',
      rows(['Ada King', 'Bo Lee'], 'Ada King', 'was', 'a').replaceAll('Remove', 'Approve'),
      rows(['Zed King', 'Bo Lee'], '', '', 'b').replaceAll('Remove', 'Approve'),
      'look-alike',
    ],
    [
      'when the only row that is left shares a word with its row',
      rows(['Ada King', 'Bo Lee'], 'Ada King', 'was', 'a'),
      rows(['Ada Byron'], '', '', 'b'),
      'look-alike',
    ],
    [
      'when one other row is all that is left',
      rows(PEOPLE, 'Cy', 'was', 'a'),
      rows(['Gus'], '', '', 'b'),
      'look-alike',
    ],
    [
      'when its row is gone from among rows that only numbers tell apart',
      rows(ORDERS, ORDERS[1], 'was', 'a'),
      rows(['Order 1003', 'Order 1004', 'Order 1001'], '', '', 'b'),
      'tied|look-alike',
    ],
    [
      'when one row with another number is all that is left',
      rows(ORDERS, ORDERS[0], 'was', 'a'),
      rows(['Order 1003'], '', '', 'b'),
      'look-alike',
    ],
    [
      'when its card is gone',
      cards(['Sales', 'Users'], 'Users', 'was', 'box'),
      cards(['Sales'], '', '', 'card'),
      'look-alike',
    ],
    [
      'when it has become two',
      '<p><button was>Share</button>',
      '<p><button>Share</button><p><button>Share</button>',
      'tied',
    ],
    [
      'when it has moved into a closed menu',
      '<button was>Archive</button>',
      '<details><summary>More</summary><button>Archive</button></details>',
      'hidden',
    ],
  ])('%s', async ([, before, after, doubt], { visit }) => {
    expect(await redesign(visit, before, after)).toMatch(new RegExp(`^missing, (${doubt})$`));
  });

  test.for([
    ['Orders', 'Numbers'],
    ['Publish', 'Publish later'],
    ['Save as draft', 'Save'],
    ['Enable email notifications for this project', 'Disable email notifications for this project'],
    ['Subscribe to the weekly report by mail', 'Unsubscribe from the weekly report by mail'],
    ['Turn on the weekly report', 'Turn off the weekly report'],
    ['Upgrade to the Pro plan for your team', 'Downgrade to the Free plan for your team'],
  ])('when "%s" has made way for "%s"', async ([before, after], { visit }) => {
    const page = (button) => `<h1>Project</h1>${button}<button>Help</button>`;
    expect(
      await redesign(visit, page(`<button was>${before}</button>`), page(`<button>${after}</button>`)),
    ).toBe('missing, unlike');
  });

  test.for([
    ['a button elsewhere begins with its word', '<h1>Support</h1><button>Share feedback</button>'],
    [
      'only a heading has its words',
      '<h1>Report</h1><h3 style="display:inline">Share</h3><button>Print</button>',
    ],
  ])('when %s', async ([, after], { visit }) => {
    const before = '<h1>Report</h1><button was>Share</button><button>Print</button>';
    expect(await redesign(visit, before, after)).toBe('missing, unlike');
  });

  test('on what may be the wrong screen, unless the surroundings agree too', async ({ visit }) => {
    const [before, after] = [
      '<h1>New task</h1><p>Name it</p><button was>Save</button>',
      '<h1>Settings</h1><p>Choose a theme</p><button is>Save</button>',
    ];
    expect(await redesign(visit, before, after)).toBe('repaired');
    expect(await redesign(visit, before, after, { isOffCourse: true })).toBe('missing, off-course');
    const form = (heading, mark) =>
      `<h1>${heading}</h1><p><button ${mark}>Save</button><button>Cancel</button>`;
    expect(await redesign(visit, form('Billing', 'was'), form('Home', 'is'), { isOffCourse: true })).toBe(
      'missing, off-course',
    );
    expect(await redesign(visit, before, before.replace('was', 'is'), { isOffCourse: true })).toBe(
      'repaired',
    );
  });
});

test.for([
  ['the page', '', '#chat'],
  ['a frame', '<iframe></iframe>', 'iframe >>> #chat'],
])('a widget that has moved beside the body of %s is found there', async ([, after, selector], { visit }) => {
  const lookAt = await open(visit);
  const { now: remembered } = await lookAt('<button was>Chat with us</button>', { remembers: true });
  const { candidates, doubt } = await lookAt(after, { remembered }, () => {
    const { documentElement } = document.querySelector('iframe')?.contentDocument ?? document;
    documentElement.insertAdjacentHTML('beforeend', '<div><button id="chat">Chat with us</button></div>');
  });
  expect(doubt).toBeUndefined();
  expect(candidates[0].selectors).toContain(selector);
});

describe('a selector that took the first of several', () => {
  const orders = (mark, className) => rows(ORDERS, ORDERS[0], mark, className).replaceAll('Remove', 'Open');

  test.for(['.a', 'tr:first-child .a'])('gets the first again: %s', async (selector, { visit }) => {
    const after = `<h1>Orders</h1>${orders('is', 'b')}`;
    expect(await redesign(visit, orders('', 'a'), after, { selectors: [selector] })).toBe('repaired');
  });

  test('is not one that named the row which happened to be first', async ({ visit }) => {
    const after = orders('', 'b').replace('1001', '1004');
    expect(await redesign(visit, orders('was', 'a'), after)).toBe('missing, tied');
  });

  test('gets the row that it had, when a sort has moved that', async ({ visit }) => {
    const after = rows(ORDERS.toReversed(), ORDERS[0], 'is', 'b').replaceAll('Remove', 'Open');
    expect(await redesign(visit, orders('', 'a'), after, { selectors: ['.a'] })).toBe('repaired');
  });

  test('does not get what was the second, when the first has gone', async ({ visit }) => {
    const [before, after] = [cards(['Sales', 'Users'], '', '', 'box'), cards(['Users'], '', '', 'card')];
    expect(await redesign(visit, before, after, { selectors: ['.box a'] })).toBe('missing, look-alike');
  });
});

test.for([
  [
    'a restyled button',
    '<button was class="a">Save</button>',
    '<div><a was href="#" class="b">Save</a></div>',
    'found',
  ],
  [
    'a reworded button with the same test id',
    '<button was data-testid="save">Save</button>',
    '<button was data-testid="save">Keep</button>',
    'found',
  ],
  ['another count', '<h2>Open</h2><b was>3 items left</b>', '<h2>Open</h2><b was>12 items left</b>', 'found'],
  [
    'a list with other entries',
    '<ul was class="feed"><li>Tea<li>Milk</ul>',
    '<ul was class="feed"><li>Bread<li>Jam</ul>',
    'found',
  ],
  [
    'a hidden target',
    '<button was>Save</button>',
    '<button was hidden>Save</button><a href="#">Save</a>',
    'hidden',
  ],
  ['another button', '<button was>Save</button>', '<button was>Delete</button>', 'changed, unlike'],
  [
    'another button with the same id',
    '<button was id="main">Save draft</button>',
    '<h1>Danger</h1><p>There is no way back.</p><a was id="main" href="/close">Close account</a>',
    'changed, unlike',
  ],
  [
    'another kind of thing',
    '<input was class="search" placeholder="Search">',
    '<p was class="search">Nothing was found</p>',
    'changed, unlike',
  ],
])('a selector that still matches %s', async ([, before, after, state], { visit }) => {
  expect(await redesign(visit, before, after)).toBe(state);
});
