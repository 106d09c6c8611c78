import { sendPage, serveApp } from '../cli/apps.js';
import { playThrough } from '../demo/support.js';
import { expect, test } from '../support/test.js';
import { openEditor } from './support.js';

async function startRecording(visitor) {
  const author = await openEditor(visitor);
  await author.press('Record');
  return author;
}

async function finish(author) {
  await author.press('Stop recording');
  return author.savedSteps();
}

const FORM = `<form onsubmit="notes.push([...new FormData(this).values(), note.innerText].join('|')); return false">
  <p id="intro">Tell us about the parcel.</p>
  <p><label>Name <input name="name"></label> <label for="zip">Postcode</label> <input id="zip" name="zip"></p>
  <p><label>Size <select name="size"><option value="s">Small<option value="m">Medium<option value="l">Large</select></label></p>
  <p><label id="gift"><input type="checkbox" name="gift" style="position: absolute; opacity: 0">Gift</label></p>
  <p>${['Road', 'Rail', 'Air'].map((way) => `<label><input type="radio" name="way" value="${way}" id="${way}">${way}</label>`).join('')}</p>
  <div id="note" contenteditable aria-label="Note" role="textbox" style="width: 200px; border: solid"></div>
  <button>Send</button></form>`;

const SENT = 'Noor|10115|l|on|Air|Fragile';

const ACTIONS = [
  [{ do: 'type', text: 'Noor' }],
  [{ do: 'type', text: '10115' }],
  [{ do: 'select', value: 'l' }],
  [{ do: 'click' }],
  [{ do: 'click' }],
  [{ do: 'type', text: 'Fragile' }],
  [{ do: 'click' }],
];

async function expectToPlay(visit, steps) {
  expect(steps.map(({ actions }) => actions)).toEqual(ACTIONS);
  const watcher = await visit(FORM);
  const plain = (target) => [target].flat().filter((selector) => !selector.includes('aria/'));
  await playThrough(watcher, {
    steps: steps.map(({ url, ...step }) => ({ ...step, target: plain(step.target) })),
  });
  expect(await watcher.notes()).toEqual([SENT]);
}

test('each thing done with the mouse is one step, and a demo does the same', async ({ visit }) => {
  const visitor = await visit(FORM);
  const author = await startRecording(visitor);
  await visitor.page.dblclick('#intro');
  await visitor.click('#zip');
  await visitor.click('[name=name]');
  await visitor.type('Nooe');
  await visitor.key('Backspace');
  await visitor.click('[name=name]');
  await visitor.type('r');
  await visitor.click('[for=zip]');
  await visitor.type('10115');
  await visitor.page.focus('select');
  await visitor.type('L');
  await visitor.click('#gift');
  await visitor.click('#Air');
  await visitor.click('#note');
  await visitor.type('Fragile');
  await visitor.page.dblclick('form button');
  const steps = await finish(author);
  expect(steps.map(({ title }) => title)).toEqual([
    'Fill in “Name”',
    'Fill in “Postcode”',
    'Choose an option for “Size”',
    'Click “Gift”',
    'Click “Air”',
    'Fill in “Note”',
    'Click “Send”',
  ]);
  await expectToPlay(visit, steps);
  for (let left = steps.length; left > 0; left--) {
    expect(await author.names()).toHaveLength(left);
    await author.press('Undo');
  }
  expect(await author.names()).toEqual([]);
});

test('keys alone give the same steps', async ({ visit }) => {
  const visitor = await visit(FORM);
  const author = await startRecording(visitor);
  await visitor.page.focus('[name=name]');
  await visitor.type('Noor');
  await visitor.key('Tab');
  await visitor.type('10115');
  for (const key of 'Tab ArrowDown ArrowDown Tab Space Tab ArrowDown ArrowDown Tab'.split(' '))
    await visitor.key(key);
  await visitor.type('Fragile');
  for (const key of ['Tab', 'Enter']) await visitor.key(key);
  await expectToPlay(visit, await finish(author));
});

test('no password or card number is ever stored, also when it is shown or typed in parts', async ({
  visit,
}) => {
  const visitor = await visit(`<p><input id="a" type="password">
    <button id="show" onclick="a.outerHTML = '<input id=a>'">Show</button></p>
    <p><input id="b"></p><p>${[...'cdef'].map((id) => `<input id="${id}" size="4">`).join('')}</p>
    <button id="pay" onclick="this.textContent = 'Sure, ' + a.value + '?'">Pay</button>`);
  await visitor.page.evaluate(() => {
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (key, value) {
      notes.push(value);
      setItem.call(this, key, value);
    };
  });
  const author = await startRecording(visitor);
  await visitor.click('#show');
  await visitor.click('#a');
  await visitor.type('zebrafinch');
  await visitor.click('#b');
  await visitor.type('4242 4242 4242 4242');
  for (const group of ['5105', '1051', '0510', '5100']) {
    await visitor.key('Tab');
    await visitor.type(group);
  }
  await visitor.click('#pay');
  await visitor.click('#show');
  await visitor.click('#b');
  await visitor.click('#pay');
  const steps = await finish(author);
  expect(steps.flatMap(({ actions }) => actions[0].text ?? [])).toEqual(Array(6).fill('REDACTED'));
  const stored = (await visitor.notes()).join().replace(/"keptAt":\d+/g, '');
  expect(stored).toContain('REDACTED');
  expect(stored).not.toMatch(/zeb|424|5105|1051|0510|5100/);
});

test('a text that proves to be the password is taken out of the history too', async ({ visit }) => {
  const visitor = await visit('<input id="a"><input id="b" type="password">');
  const author = await startRecording(visitor);
  await visitor.click('#a');
  await visitor.type('zebrafinch');
  await visitor.key('Tab');
  await visitor.type('zebrafinch');
  await author.press('Stop recording');
  const stored = await visitor.page.evaluate(() =>
    JSON.stringify([{ ...localStorage }, { ...sessionStorage }]),
  );
  expect(stored).toContain('REDACTED');
  expect(stored).not.toContain('zeb');
});

test('it goes on across page loads, follows a new record, and goes to a page that was opened', async ({
  visit,
  server,
}) => {
  const page = (html) => (_request, response) => sendPage(response, html);
  const url = serveApp(server, {
    '': page('<input id="name"><button id="make" onclick="location = \'blue-sky?new=1\'">Make</button>'),
    'blue-sky': page('<button id="share">Share</button>'),
    help: page('<button id="ask">Ask</button>'),
  });
  const visitor = await visit(url);
  await startRecording(visitor);
  await visitor.click('#name');
  await visitor.type('Blue Sky');
  await visitor.page.click('#make');
  await visitor.page.waitForURL(/blue-sky/);
  await openEditor(visitor);
  await visitor.click('#share');
  await visitor.page.goto(`${url}help`);
  const author = await openEditor(visitor);
  await visitor.click('#ask');

  const other = await visitor.page.context().newPage();
  await other.goto(url);
  await (await openEditor(new visitor.constructor(other))).button('Record').waitFor();

  const { pathname } = new URL(url);
  const steps = await finish(author);
  expect(steps.map(({ url, route, actions }) => [url, route, actions[0].navigates])).toEqual([
    [pathname, undefined, undefined],
    [pathname, undefined, true],
    [undefined, `${pathname}:id`, undefined],
    [`${pathname}help`, undefined, undefined],
  ]);
});

test('a menu that is only looked at leaves no step, and a row that reacts leaves one without its words', async ({
  visit,
}) => {
  const visitor =
    await visit(`<button id="more" aria-haspopup="menu" onclick="menu.hidden = false">More</button>
    <div id="menu" role="menu" hidden><div role="menuitem">Print</div></div>
    <table><tr onclick="this.className = 'open'"><td id="first">Marisol Quintero<tr><td>Tobias Ekwueme</table>
    <script>onkeydown = () => { menu.hidden = true }</script>`);
  const author = await startRecording(visitor);
  await visitor.click('#more');
  await visitor.key('Escape');
  await visitor.click('#first');
  const steps = await finish(author);
  expect(steps).toMatchObject([{ title: 'Click here', actions: [{ do: 'click' }] }]);
  expect(JSON.stringify(steps)).not.toMatch(/marisol|quintero/i);
});

test('a step that ends with Enter moves on at that key, and at no other', async ({ visit }) => {
  const visitor = await visit('<input id="find">');
  await visitor.startTour({
    steps: [
      { target: '#find', title: 'Find', advanceOn: { event: 'keydown', key: 'Enter' } },
      { title: 'Found' },
    ],
  });
  await visitor.click('#find');
  await visitor.type('desk');
  await visitor.settled();
  expect(await visitor.title()).toBe('Find');
  await visitor.key('Enter');
  await visitor.sees('Found');
});

test("a chat's box that sends on Enter, and a dialog that Escape shuts", async ({ visit }) => {
  const visitor = await visit(`<button id="write" onclick="chat.showModal()">Write</button>
    <dialog id="chat"><textarea id="words" aria-label="Message"
      onkeydown="if (event.key === 'Enter' && !event.shiftKey) { this.value = ''; return false }"></textarea></dialog>`);
  const author = await startRecording(visitor);
  await visitor.click('#write');
  await visitor.type('Hello');
  await visitor.key('Shift+Enter');
  await visitor.type('there');
  await visitor.key('Enter');
  await visitor.key('Escape');
  await author.panel.getByText('Press Escape').waitFor();
  expect((await finish(author)).map(({ actions }) => actions)).toEqual([
    [{ do: 'click' }],
    [
      { do: 'type', text: 'Hello\nthere' },
      { do: 'press', key: 'Enter' },
    ],
    [{ do: 'press', key: 'Escape' }],
  ]);
});
