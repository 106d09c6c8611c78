// Every element of each page is remembered and given selectors. None of that may hold a word of the page's data.
import { build } from 'esbuild';
import { root } from '../support/server.js';
import { expect, test } from '../support/test.js';

const bundling = build({
  stdin: {
    contents: `import { ReadPage } from './lib/cli/in-page/read-page.ts';
      import { selectorsFor } from './lib/selectors/selectors-for.ts';
      Object.assign(window, { ReadPage, selectorsFor });`,
    resolveDir: root,
  },
  bundle: true,
  write: false,
});

async function writtenOf(visit, html) {
  const { page } = await visit('<p></p>');
  await page.evaluate((await bundling).outputFiles[0].text);
  return page.evaluate((markup) => {
    document.body.setHTMLUnsafe(markup);
    const read = new ReadPage();
    return [...read.described.keys()]
      .filter((element) => element.checkVisibility())
      .map((element) => ({
        isIt: element.hasAttribute('it'),
        record: read.remember(element),
        selectors: selectorsFor(element),
      }));
  }, html);
}

const PATIENTS = [
  { name: 'Zoë Müller', illness: 'Diabetes', slug: 'zoe-muller', login: 'zmueller' },
  { name: 'Quentin Okafor', illness: 'Asthma', slug: 'quentin-okafor', login: 'qok_adm' },
  { name: 'Yolanda Pruitt', illness: 'Migraine', slug: 'yolanda-pruitt', login: 'ypruitt' },
];
const DATA =
  /zoë|zoe|m(ü|ue?)ller|quentin|okafor|qok|yolanda|pruitt|diabetes|asthma|migraine|山田|佐藤|糖尿|喘息|иван|ольга|грипп|@/gi;
const each = (row, patients = PATIENTS) => patients.map(row).join('');
const REFUND = '<button it class="act">Refund</button>';
const tableRow = ({ name, illness, slug, login }) =>
  `<tr id="row-${slug}" data-testid="patient-${login}" class="is-${illness.toLowerCase()} ${slug}">
    <td><input type="checkbox" name="pick-${login}" aria-label="Select ${name}">
    <td><img alt="${name}" src="/faces/${login}.svg" width="20" height="20"><a href="/people/${login}">${name}</a>
    <td title="${illness}">${illness}<td><a href="mailto:${login}@example.org">Write</a> ${REFUND}`;
const NAVIGATION = '<nav><a href="/orders">Orders</a> <a href="/stock">Stock</a></nav>';

const LISTS = {
  'a table': `<table><tr><th>Pick<th>Name<th>Illness<th>${each(tableRow)}</table>`,
  'a grid': `<div role="grid">${each(({ name, illness }) => `<div role="row"><div role="gridcell">${name}</div><div role="gridcell">${illness}</div><div role="gridcell">${REFUND}</div></div>`)}</div>`,
  'a list': `<ul>${each(({ name, illness, slug }) => `<li id="${slug}">${name} <small>${illness}</small> ${REFUND}`)}</ul>`,
  'plain divs': `<div>${each(({ name, illness }) => `<div><div>${name}</div><div>${illness}</div><div>${REFUND}</div></div>`)}</div>`,
  cards: `<div>${each(({ name, illness, slug }) => `<div class="col"><div class="card" id="${slug}"><h3>${name}</h3><p>${illness}</p>${REFUND}</div></div>`)}</div>`,
  components: each(
    ({ name, illness }) =>
      `<x-row><template shadowrootmode="open"><b>${name}</b><i>${illness}</i>${REFUND}</template></x-row>`,
  ),
  'rows in other scripts': `<table>${['山田太郎<td>糖尿病', '佐藤花子<td>喘息', 'Иван<td>Грипп', 'Ольга<td>Грипп'].map((cells) => `<tr><td>${cells}<td><button aria-label="${cells.split('<')[0]}を削除">×</button>${REFUND}`).join('')}</table>`,
};

test.for(Object.keys(LISTS))("of %s, only the app's own words are written", async (kind, { visit }) => {
  const written = await writtenOf(
    visit,
    `${NAVIGATION}<main><h1>Patients</h1><button>Before</button>${LISTS[kind]}<button>After</button></main>`,
  );
  expect(JSON.stringify(written).match(DATA)).toBeNull();
  const refunds = written.filter(({ isIt }) => isIt).map(({ record }) => record);
  expect(refunds[0]).toMatchObject({ text: 'Refund', classes: 'act' });
  expect(new Set(refunds.map(({ row }) => row)).size).toBe(refunds.length);
  expect(written.map(({ record }) => record.text)).toEqual(
    expect.arrayContaining(['Orders', 'Patients', 'After']),
  );
  expect(written.flatMap(({ selectors }) => selectors)).toContain('aria/Orders[role="link"]');
});

const AVATAR = '<img width="30" height="30" style="border-radius: 50%" src="data:,">';
const MENU = '<a href="#a">Diabetes plan</a> <a href="#b">Abmelden</a>';

test.for([
  ['a table with one row', `<table>${each(tableRow, PATIENTS.slice(0, 1))}</table>`],
  ['a list of links', `<ul>${each(({ name, login }) => `<li><a href="/${login}">${name}</a>`)}</ul>`],
  ['bare links to records', each(({ name, login }) => `<a href="/people/${login}">${name}</a> `)],
  ['names in plain divs', `<div>${each(({ name }) => `<div>${name}</div>`)}</div>`],
  ['buttons that are names', `<table>${each(({ name }) => `<tr><td><button>${name}</button>`)}</table>`],
  [
    'a mail link',
    '<p>Ask <a class="contact" href="mailto:zoe@example.org" title="zoe@example.org">zoe@example.org</a>',
  ],
  [
    'messages in the top bar',
    `<nav><ul>${each(({ name, illness }) => `<li><a href="#"><img src="data:,"><b>${name}</b><p>${illness}</p></a>`)}</ul></nav>`,
  ],
  [
    'an account menu that ends the header',
    `<header>${NAVIGATION}<button aria-haspopup="menu">Zoë</button><div role="menu">${MENU}</div></header>`,
  ],
  ['a name that ends the header', `<header>${NAVIGATION}<button>Zoë Müller</button></header>`],
  [
    'an avatar in a bar of plain divs',
    `<div style="display: flex"><b>Acme</b><div>${AVATAR}<span>Иван</span></div><button>Hilfe</button></div>`,
  ],
  [
    'an account panel in a sidebar',
    `<aside style="height: 400px"><div class="user-panel"><p>山田太郎</p></div>${NAVIGATION}</aside>`,
  ],
  [
    'an account menu that is drawn elsewhere',
    `<header>${NAVIGATION}<button aria-controls="m" aria-expanded="true">${AVATAR}</button></header><main>Hi</main><div id="m"><p>Zoë Müller</p>${MENU}</div>`,
  ],
])('no data is written of %s', async ([, html], { visit }) => {
  const written = await writtenOf(visit, `${html}<main><h1>Home</h1><button>Save</button></main>`);
  expect(JSON.stringify(written).match(DATA)).toBeNull();
  expect(written.filter(({ selectors }) => !selectors.length)).toEqual([]);
  expect(written.map(({ record }) => record.text)).toContain('Save');
});

test('a name is not remembered where the page repeats it', async ({ visit }) => {
  const written = await writtenOf(
    visit,
    `<header>${NAVIGATION}<button class="user-menu">Ольга Петрова</button></header>
    <main><h1>Hello, Ольга</h1>${LISTS['a list']}<dialog open><h2>Delete Quentin Okafor?</h2><button>Yes</button></dialog></main>`,
  );
  expect(JSON.stringify(written.map(({ record }) => record)).match(DATA)).toBeNull();
});

test.for([
  [`<header>${NAVIGATION}<button it class="who" aria-haspopup="menu">Zoë Müller</button></header>`, '.who'],
  ['<p><a it class="contact" href="mailto:zoe@example.org">zoe@example.org</a>', '.contact'],
  ['<table><tr><td>Zoë<td it class="illness">Diabetes</table>', '.illness'],
])('%s is found by its class', async ([html, selector], { visit }) => {
  expect((await writtenOf(visit, html)).find(({ isIt }) => isIt).selectors).toEqual([selector]);
});
