// Most redesigns leave things near where they were, so the weights count on place. It must never decide alone.
import { expect, test } from '../support/test.js';
import { placed, redesign } from './redesign.js';

const card = (title, text, mark = '', className = 'card') =>
  `<section ${mark} class="${className}" style="width:300px;height:150px;display:inline-block"><h2>${title}</h2><p>${text}</p></section>`;
const field = (label, mark = '') => `<p><label>${label} <input ${mark} class="entry"></label>`;
const drawn = (line, mark = '') =>
  `<button ${mark}><svg width=16 height=16><path d="${line}"/></svg></button>`;
const menu = (names, mark, tag) =>
  names.map((name) => `<${tag} ${name === 'Reports' ? mark : ''}>${name}</${tag.split(' ')[0]}>`).join('');

const REPLACED = [
  ['a field whose label begins the same', field('Billing address', 'was'), field('Billing email')],
  [
    'a button whose hint begins the same',
    '<button was title="Send the report to all users">✉</button>',
    '<button title="Send the invoice to one client">✈</button>',
  ],
  [
    'a button that pages the other way',
    '<button was>Go to the next page of results</button>',
    '<button>Go to the previous page of results</button>',
  ],
  [
    'a card with another title and class',
    card('Billing', 'Pay your invoices', 'was') + card('Team', 'Invite people'),
    card('Security', 'Keys and sessions', '', 'tile') + card('Team', 'Invite people', '', 'tile'),
  ],
  [
    'a card with another title',
    card('Billing', 'Pay your invoices', 'was') + card('Team', 'Invite people'),
    card('Security', 'Keys and sessions') + card('Team', 'Invite people'),
  ],
  [
    'a field with another label',
    field('Name') + field('Fax', 'was') + field('City'),
    field('Name') + field('Website') + field('City'),
  ],
  [
    'a field whose label shares a word',
    field('First name') + field('Last name', 'was'),
    field('First name') + field('Company name'),
  ],
  [
    'a checkbox for something else',
    '<label><input was type=checkbox> Send me news</label>',
    '<label><input type=checkbox> I accept the terms</label>',
  ],
  [
    'another heading',
    '<h1>Shop</h1><h2 was>Offers</h2><p>Words</p>',
    '<h1>Shop</h1><h2>Returns</h2><p>Words</p>',
  ],
  [
    'a plain box with another word',
    '<div was class="tool">Export</div><div class="tool">Print</div>',
    '<div class="tool">Archive</div><div class="tool">Print</div>',
  ],
  [
    'a button with another icon',
    '<button was><i class="fa fa-bell"></i></button><button>Help</button>',
    '<button><i class="fa fa-trash"></i></button><button>Help</button>',
  ],
  [
    'a button with another drawing',
    '<button was><svg width=16 height=16><path d="M0 0h9"/></svg></button><button>Help</button>',
    '<button><svg width=16 height=16><path d="M1 1v9"/></svg></button><button>Help</button>',
  ],
  [
    'a banner that says something else',
    '<div was class="banner">Try the new editor today, it is free for everyone</div><h1>Hi</h1>',
    '<div class="notice">We use cookies to make this site work well for you</div><h1>Hi</h1>',
  ],
  [
    'a figure of something else',
    '<div was class=stat><b>12</b> Open orders</div><div class=stat><b>4</b> Refunds</div>',
    '<div class=stat><b>7</b> New users</div><div class=stat><b>4</b> Refunds</div>',
  ],
  [
    'a list of other choices',
    '<label>Country <select was><option>a</select></label>',
    '<label>Currency <select><option>a</select></label>',
  ],
  [
    'a picture of something else',
    '<img was alt="Map of offices" width=300 height=200>',
    '<img alt="Our team" width=300 height=200>',
  ],
  [
    'an icon that does not mean its label',
    '<button was>Export</button><button>Help</button>',
    '<button style="width:52px;height:21px"><i class="fa fa-trash"></i></button><button>Help</button>',
  ],
  [
    'a label that does not mean its icon',
    '<button was style="width:52px;height:21px"><i class="fa fa-bell"></i></button><button>Help</button>',
    '<button>Delete</button><button>Help</button>',
  ],
  [
    'a link to somewhere else',
    '<a was href="/reports">Reports</a> <a href="/team">Team</a>',
    '<a href="/audit">Audit log</a> <a href="/team">Team</a>',
  ],
  [
    'another tab',
    '<ul><li class=tab>General<li was class=tab>Billing<li class=tab>Team</ul>',
    '<ul><li class=tab>General<li class=tab>Security<li class=tab>Team</ul>',
  ],
];

const MOVED = [
  [
    'a search field with another hint',
    '<input was placeholder="Search entry titles">',
    `<input is placeholder="Search all" ${placed(300, 200, 180, 24)}>`,
  ],
  [
    'a button with a rewritten hint and a like class',
    '<button was class="old-format" title="Format the data, with proper indentation"></button>',
    `<button is class="new-format" title="Format: add indentation and new lines" ${placed(200, 30, 18, 8)}></button>`,
  ],
  [
    'a button, by a drawing that has no name',
    `${drawn('M0 0h9', 'was')}${drawn('M1 1v9')}`,
    `<p ${placed(900, 300, 200, 40)}>${drawn('M1 1v9')}${drawn('M0 0h9', 'is')}</p>`,
  ],
  [
    'a button, by its words',
    `<h1>Tasks</h1><button was class=add ${placed(20, 100, 80, 24)}>New task</button><p>Hello`,
    `<h1>My work</h1><a is href="#" class=fab ${placed(1100, 640, 160, 56)}>New task</a><p>Hi`,
  ],
  [
    'an entry of a menu that has become a bar',
    `<aside ${placed(0, 0, 200, 700)}>${menu(['Orders', 'Stock', 'Reports', 'People'], 'was', 'a href="#" style="display: block; padding: 14px"')}</aside>`,
    `<nav ${placed(700, 0, 500, 30)}>${menu(['People', 'Reports', 'Orders', 'Stock'], 'is', 'button')}</nav>`,
  ],
  [
    'a card that is not one of a list, by its title',
    `${card('Billing', 'Pay your invoices', 'was')}<h2>Team</h2>`,
    `<div ${placed(20, 100, 1200, 300)}><h3>Team</h3>Add your colleagues</div><div is ${placed(20, 900, 1200, 300)}><h3>Billing</h3>See what you owe and download receipts</div>`,
  ],
  [
    'a field, by its label',
    field('Name') + field('Email', 'was'),
    `<div ${placed(800, 600, 400, 200)}><input placeholder="Name" style="width:380px;height:40px"><input is type=email placeholder="Email address" style="width:380px;height:40px"></div>`,
  ],
  [
    'a button that has become an icon',
    '<button was>Delete</button><button>Download</button>',
    `<div ${placed(1100, 300, 100, 40)}><button aria-label="Download"><i class="bi-download" style="padding:8px"></i></button><button is aria-label="Delete"><i class="bi-trash" style="padding:8px"></i></button></div>`,
  ],
  [
    'a panel, by its test id',
    `<div was data-testid="usage" class=a>Usage 40%</div>`,
    `<p>Hello</p><section is data-testid="usage" ${placed(700, 500, 400, 300)}><h2>Your plan</h2>You have used little</section>`,
  ],
  [
    'a button, by its id',
    `<button was id="invite" class=a>Invite</button>`,
    `<p>Hello</p><a is href="#" id="invite" ${placed(900, 500, 200, 50)}>Add people</a>`,
  ],
  [
    'a link, by its address',
    `<a was href="/billing">Billing</a> <a href="/x">Team</a>`,
    `<a href="/x">Team</a><a is href="/billing" ${placed(900, 600, 200, 50)}>Plans and payments</a>`,
  ],
  [
    'a field, by its name in the form',
    `<input was name="q" placeholder="Find">`,
    `<input is name="q" placeholder="Look something up" ${placed(800, 400, 400, 44)}>`,
  ],
  [
    'a heading, and not what holds it',
    '<h2 was>Recent orders</h2><p>None',
    `<h1>Home</h1><div is ${placed(700, 700, 130, 18)}>Recent orders</div>`,
  ],
  [
    'a button, by its icon',
    '<button was><i class="fa fa-cog" style="padding:8px"></i></button><button>Help</button>',
    `<button>Help</button><button is ${placed(1200, 650, 40, 40)}><i class="bi bi-gear" style="padding:8px"></i></button>`,
  ],
  [
    'a table that has become a grid',
    '<h2>Orders</h2><table was><tr><th>Id<th>Customer<th>Total<tr><td>1<td>Ada<td>5</table>',
    `<h2>Orders</h2><div is role=grid ${placed(300, 200, 900, 400)}><div role=row><b>Id</b> <b>Customer</b> <b>Total</b></div><div role=row>2 Bo 6</div></div>`,
  ],
  [
    'a checkbox that has become a switch',
    '<label><input was type=checkbox> Dark mode</label>',
    `<div ${placed(600, 300, 300, 40)}><span>Dark mode</span><button is role=switch aria-label="Dark mode" style="width:44px;height:24px"></button></div>`,
  ],
  [
    'a list of choices that has become a button',
    '<label>Country <select was><option>a</select></label>',
    `<div ${placed(600, 300, 300, 40)}><button is role=combobox aria-label="Country" style="width:240px;height:40px">France</button></div>`,
  ],
];

test.for(REPLACED)('what has taken its place is refused: %s', async ([, before, after], { visit }) => {
  expect(await redesign(visit, before, after)).toBe('missing, unlike');
});

test.for(MOVED)('it is found far from its place: %s', async ([, before, after], { visit }) => {
  expect(await redesign(visit, before, after)).toBe('repaired');
});

test('a row is found among hundreds that are sorted another way', async ({ visit }) => {
  const names = Array.from({ length: 300 }, (_, row) =>
    `${row}`.replace(/\d/g, (digit) => `${'bdfghklmnp'[digit]}a`),
  );
  const table = (order, mark) =>
    `<table>${order.map((name) => `<tr><td>${name}<td>Active<td><button ${name === names[12] ? mark : ''}>Edit</button>`).join('')}</table>`;
  expect(await redesign(visit, table(names, 'was'), table(names.toReversed(), 'is'))).toBe('repaired');
  expect(await redesign(visit, table(names, 'was'), table(names.toSpliced(12, 1), ''))).toMatch(/^missing, /);
});
