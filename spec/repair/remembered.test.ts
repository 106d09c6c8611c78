import { expect, test } from '../support/test.js';
import { open } from './redesign.js';

test('what is remembered holds no value of a field, and no secret', async ({ visit }) => {
  const lookAt = await open(visit);
  const secrets = {
    '<input value="hunter"> You typed hunter.': 'hunter',
    '<input type="password" value="opensesame">': 'opensesame',
    '<input type="hidden" name="csrf" value="forgery">': 'forgery',
    '<textarea>Dear diary</textarea>': 'diary',
    '<select><option>Overdrawn</select>': 'Overdrawn',
    '<div contenteditable><p>Private note</p></div>': 'Private',
    '<div class="ace_editor"><div class="ace_layer ace_text-layer"><div>Dear diary</div></div></div>':
      'diary',
    '<div class="CodeMirror"><div class="CodeMirror-code"><pre>Dear diary</pre></div></div>': 'diary',
    '<div class="monaco-editor"><div class="view-lines"><div>Dear diary</div></div></div>': 'diary',
    '<style>[copy]::after { content: attr(copy) }</style><div copy="Dear diary"><textarea>Dear diary</textarea></div>':
      'diary',
    '<div><div class="css-1dimb5e-singleValue">Diabetes</div><input role="combobox"></div>': 'Diabetes',
    '<div class="css-1p3m7a8-multiValue">Diabetes <i role="button" aria-label="Remove Diabetes">x</i></div>':
      'Diabetes',
    '<span class="ant-select-selection-item" title="Diabetes">Diabetes</span>': 'Diabetes',
    '<a class="chosen-single"><span>Diabetes</span></a>': 'Diabetes',
    '<ul role="combobox"><li title="Diabetes">Diabetes</ul>': 'Diabetes',
    'Signed in as ada@example.com': 'ada',
    'Card 4242 4242 4242 4242': '4242',
    'Password: <b>swordfish</b>': 'swordfish',
    '<p>Password: correct horse battery</p>': 'correct|horse|battery',
    '<p><b>Password</b> swordfish</p>': 'swordfish',
    '<label>Secret <code>swordfish</code></label>': 'swordfish',
    '<table><tr><td>API key<td><code>swordfish</code> <button>Copy</button></table>': 'swordfish',
    '<p>Recovery phrase: <code>apple tiger moon</code></p>': 'apple|tiger',
    '<a href="#" aria-label="Clear divorce lawyer">x</a><input value="divorce lawyer">': 'divorce',
    '<button aria-haspopup="listbox">Diabetes</button>': 'Diabetes',
    'Key sk_live_abcdefghijklmnopqrstuvwx': 'abcdefgh',
    'Code a1b2c3d4': 'a1b2',
    '<a href="https://me:letmein@example.com/reset/wordsonly?token=abc#access_token=def">Reset</a>':
      'letmein|wordsonly|abc|def',
    '<a href="mailto:bo@example.com" title="Write to bo@example.com">Mail</a>': 'bo@',
    '<span data-token="plainword" data-user="cyrus">Hi</span>': 'plainword|cyrus',
  };
  for (const [html, secret] of Object.entries(secrets)) {
    const page = `<section><p>Account</p>${html}<button>Go</button></section>`;
    const records = [];
    for (const selector of [
      'main section',
      'main section > button:last-child',
      'main section > :nth-child(2)',
    ])
      records.push((await lookAt(page, { selectors: [selector], remembers: true })).now);
    expect(records[1]).toMatchObject({ tag: 'button', text: 'Go' });
    expect(JSON.stringify(records), html).not.toMatch(new RegExp(secret));
  }
});

test('what is remembered does not depend on the moment', async ({ visit }) => {
  const lookAt = await open(visit);
  const at = (moment) =>
    lookAt(
      `<style>@keyframes pulse { to { scale: 2 } }</style><p>Saved ${moment} minutes ago, in ${moment} ms</p>
      <button was style="animation: pulse 9s -${moment}s infinite">Save</button>`,
      { remembers: true },
    );
  expect(await at(1)).toEqual(await at(5));
});

test.for([
  [
    'a title that a tooltip library has moved',
    '<button was data-bs-original-title="Undo"></button>',
    { name: 'Undo' },
  ],
  ['the title of a drawing', '<button was><svg><title>Undo</title></svg></button>', { name: 'Undo' }],
  [
    'the name of the button that it fills',
    '<button title="Undo"><i was style="padding: 8px"></i></button>',
    { name: 'Undo' },
  ],
  [
    'the name of an icon from its file',
    '<button was><img src="/icons/undo.svg"></button>',
    { icons: 'undo' },
  ],
  [
    'a word that an icon font draws as an icon',
    '<button was><i style="font-family: Acme Icons">zoom_in</i> Closer</button>',
    { icons: 'zoom_in', text: 'Closer' },
  ],
  [
    'a label that a stylesheet draws',
    '<style>b::before { content: "\\e001 Group " attr(by) }</style><button was><b by="by team"></b></button>',
    { name: 'Group by team' },
  ],
  [
    'an icon of a font that it does not know',
    '<style>.acme-undo::before { content: "\\e001" }</style><button was><span class="acme-undo"></span></button>',
    { icons: 'acme-undo' },
  ],
  [
    'the name of an icon from the file of its mask',
    '<style>button::before { content: ""; mask-image: url(/icons/undo.3fa9c1.svg) }</style><button was class="tool"></button>',
    { icons: 'undo' },
  ],
  [
    'an icon whose name begins as that of a stack of icons does',
    '<a was href="#"><i class="fa fa-stack-overflow" style="padding: 8px"></i></a>',
    { icons: 'fa-stack-overflow' },
  ],
  ['the shape of an icon', '<button was><acme-icon shape="cog"></acme-icon></button>', { icons: 'cog' }],
  [
    'the names in it and next to it',
    '<b>Tools</b><p was><button title="Undo"></button><input name="size"></p><b>Help</b>',
    { inside: 'Undo size', siblings: 'Tools Help' },
  ],
  ['its turn in a list', '<ul><li>Tea<li was>Milk</ul>', { turn: 'later' }],
  [
    'a class without the hash of a CSS module',
    '<p was class="_logo_1x2y3_4 css-1x2y3z">A</p>',
    { classes: 'logo' },
  ],
  [
    'a class without those of styled-components',
    '<p was class="sc-bdVaJa kJYWtq navBar">A</p>',
    { classes: 'navBar' },
  ],
  [
    'a class without those of Emotion',
    '<p was class="css-1x2y3z enspaod4 editor">A</p>',
    { classes: 'editor' },
  ],
  ['a price as a price, and not its amount', '<p was>$24.99</p>', { text: '…', shows: 'price' }],
  ['a mail address as one', '<p was>bo@example.com</p>', { text: '…', shows: 'mail address' }],
  ['a date as one', '<p was>Posted on May 3, 2024</p>', { shows: 'date' }],
  ['a version as one', '<p was>v1.20.3</p>', { shows: 'version' }],
])('it remembers %s', async ([, html, traits], { visit }) => {
  const lookAt = await open(visit);
  expect((await lookAt(html, { remembers: true })).now).toMatchObject(traits);
});

test('it remembers the lines of an icon, but not those of a small chart', async ({ visit }) => {
  const lookAt = await open(visit);
  const drawingAt = async (width) => {
    const html = `<svg was width="${width}" height="24"><path d="M0 0h9"/></svg>`;
    return (await lookAt(html, { remembers: true })).now.drawing;
  };
  expect([await drawingAt(24), await drawingAt(120)]).toEqual([expect.any(String), undefined]);
});

test('a sheet of many icons does not name one of them', async ({ visit }) => {
  const lookAt = await open(visit);
  const iconAt = async (position) => {
    const html = `<button was class="tool" style="background: url(/tools.svg) ${position}"></button>`;
    return (await lookAt(html, { remembers: true })).now.icons;
  };
  expect([await iconAt('center'), await iconAt('-24px 0')]).toEqual(['tools', undefined]);
});

const TALL = '<div style="height: 3000px"></div>';

test.for([
  ['in the flow of the page', `<button was>Save</button>${TALL}`],
  ['in a fixed bar', `<nav style="position: fixed; top: 9px"><button was>Save</button></nav>${TALL}`],
  [
    'in a bar that sticks',
    `<div style="position: absolute; top: 0"><nav style="position: sticky; top: 0"><button was>Save</button></nav>${TALL}</div>`,
  ],
  [
    'in a sticky bar that has not stuck yet',
    `${TALL}<nav style="position: sticky; top: 0"><button was>Save</button></nav>`,
  ],
  [
    'in a pane',
    `<div pane style="height: 200px; overflow: auto">${TALL}<button was>Save</button></div>${TALL}`,
  ],
  [
    'in the sticky bar of a pane',
    `<div pane style="height: 200px; overflow: auto"><nav style="position: sticky; top: 0"><button was>Save</button></nav>${TALL}</div>${TALL}`,
  ],
])('the place of a target %s does not depend on scrolling', async ([, markup], { visit }) => {
  const lookAt = await open(visit);
  const { now: before } = await lookAt(markup, { remembers: true });
  const { now: after } = await lookAt(markup, { remembers: true }, () => {
    document.querySelector('[pane]')?.scrollTo(0, 700);
    scrollTo(0, 400);
  });
  expect(after.box).toEqual(before.box);
});
