import { expect, test } from '../support/test.js';
import { click, demoSource, press, stepsOf, type } from './support.js';

const APP = `<form onsubmit="notes.push(field.value); return false"><input id="field" onfocus="notes.push('focus')"></form>
  <div id="rich" contenteditable>Old</div>
  <button id="opener" onclick="modal.showModal()">Open</button>
  <dialog id="modal"><input id="inner"></dialog><script src="/footlight.js"></script>`;

async function around(visit, server, host = '127.0.0.1') {
  const address = server.host(APP).replace('127.0.0.1', host);
  const visitor = await visit(
    `<input id="outer" onblur="notes.push('blur')"><iframe src="${address}" width="700" height="500"></iframe>`,
  );
  await visitor.click('#outer');
  return { visitor, frame: visitor.page.frames().at(-1) };
}

async function play(frame, actions) {
  await frame.evaluate(demoSource({ steps: stepsOf(actions) }));
  await frame.evaluate('tour.play()');
  await expect.poll(() => frame.evaluate('[tour.state.status, ...failures]')).toEqual(['completed']);
}

test.for(['127.0.0.1', 'localhost'])(
  'a demo in a frame from %s types and sends, and never takes focus',
  async (host, { visit, server }) => {
    const { visitor, frame } = await around(visit, server, host);
    await play(frame, { '#field': [type('Milk'), press('Enter')], '#rich': [type('New')] });
    expect(await frame.evaluate('[...notes, rich.textContent]')).toEqual(['focus', 'Milk', 'New']);
    expect(await visitor.notes()).toEqual([]);
    expect(await visitor.focused()).toBe('#outer');
  },
);

test("focus that the app's own dialog takes is handed back", async ({ visit, server }) => {
  const { visitor, frame } = await around(visit, server);
  await play(frame, { '#opener': [click], '#inner': [type('Eggs')] });
  await visitor.type('mine');
  expect([await frame.inputValue('#inner'), await visitor.page.inputValue('#outer')]).toEqual([
    'Eggs',
    'mine',
  ]);
});

test('a plain tour in a frame lets the person go back to the page around it', async ({ visit, server }) => {
  const { visitor, frame } = await around(visit, server);
  await frame.evaluate("Footlight.createTour({ steps: [{ target: '#field', title: 'Field' }] }).start()");
  expect(await visitor.focused()).toBe('label');
  await visitor.click('#outer');
  await visitor.settled();
  expect(await visitor.focused()).toBe('#outer');
});
