import { expect, test } from '../support/test.js';

test('advanceOn waits for its condition, through a re-render', async ({ visit }) => {
  const visitor = await visit('<p id="row"><input id="name"></p><input id="other">');
  const when = async (_event, field) => field.value === 'ok';
  await visitor.startTour({
    steps: [
      { target: '#name', title: 'Type', advanceOn: { event: 'input', when } },
      { title: 'Typed' },
      { title: 'Too far' },
    ],
  });
  await visitor.click('#name');
  await visitor.type('no');
  await visitor.click({ x: 900, y: 600 });
  expect(await visitor.title()).toBe('Type');
  await visitor.page.evaluate(`row.innerHTML = '<input id="name">'`);
  await visitor.settled();
  await visitor.click('#name');
  await visitor.type('ok');
  await visitor.sees('Typed');
  expect(await visitor.events('change')).toHaveLength(2);
});

test("advanceOn hears shadow roots, frames, and the app's own events", async ({ visit }) => {
  const visitor =
    await visit(`<div id="card"><template shadowrootmode="open"><input type="checkbox"></template></div>
    <iframe srcdoc="<button>Pay</button>"></iframe>
    <button id="save" onclick="this.dispatchEvent(new CustomEvent('saved'))">Save</button>
    <button id="send" onclick="document.dispatchEvent(new CustomEvent('sent', { detail: 7 }))">Send</button>`);
  await visitor.startTour({
    steps: [
      { target: '#card >>> input', title: 'Shadow', advanceOn: { event: 'change' } },
      { target: 'iframe >>> button', title: 'Frame', advanceOn: { event: 'click' } },
      { target: '#save', title: 'Own', advanceOn: { event: 'saved' } },
      {
        target: '#send',
        title: 'Announced',
        advanceOn: { event: 'sent', when: ({ detail }) => notes.push(detail) },
      },
      { title: 'Anywhere', advanceOn: { event: 'keydown', when: ({ key }) => key === 'k' } },
    ],
  });
  await visitor.click('#card input');
  await visitor.sees('Frame');
  await visitor.click(visitor.page.frameLocator('iframe').locator('button'));
  await visitor.sees('Own');
  await visitor.click('#save');
  await visitor.sees('Announced');
  await visitor.click('#send');
  await visitor.sees('Anywhere');
  expect(await visitor.notes(), 'the condition is asked once an event').toEqual([7]);
  await visitor.key('j');
  expect(await visitor.title()).toBe('Anywhere');
  await visitor.key('k');
  await visitor.seesNoTour();
});

test('with no Next button, no key passes the act, and the way back stays', async ({ visit }) => {
  const visitor = await visit('boxes.html');
  const required = {
    target: '#one',
    title: 'Click',
    advanceOn: { event: 'click' },
    buttons: ['back', 'close'],
  };
  await visitor.startTour({ steps: [{ title: 'Before' }, required, { title: 'After' }] }, { from: 1 });
  for (const key of ['ArrowRight', 'Enter', 'Space']) await visitor.key(key);
  expect(await visitor.state()).toMatchObject({ index: 1 });
  await visitor.key('ArrowLeft');
  await visitor.sees('Before');
});

test("the browser's events are understood in any letter case, and an app's own as they are written", async ({
  visit,
}) => {
  const visitor = await visit('<input id="field">');
  const acts = {
    Click: () => visitor.click('#field'),
    INPUT: () => visitor.type('a'),
    onKeyDown: () => visitor.key('b'),
    doubleClick: () => visitor.page.dblclick('#field'),
    orderSaved: () => visitor.page.evaluate(() => dispatchEvent(new CustomEvent('orderSaved'))),
  };
  const steps = Object.keys(acts).map((event) => ({ target: '#field', title: event, advanceOn: { event } }));
  await visitor.startTour({ steps: [...steps, { title: 'End' }] });
  for (const [event, act] of Object.entries(acts)) {
    await visitor.sees(event);
    await visitor.page.focus('#field');
    await act();
  }
  await visitor.sees('End');
});
