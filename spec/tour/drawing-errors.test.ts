import { expect, test } from '../support/test.js';

const TOUR = {
  id: 'intro',
  steps: [
    { target: '#one', title: 'One' },
    { target: '#two', title: 'Two', delay: 1 },
  ],
};

/** Makes something that drawing relies on throw, until `mend()` is called. */
const breakIt = ({ page }, owner, name) =>
  page.evaluate(`{
    const real = Object.getOwnPropertyDescriptor(${owner}, '${name}');
    Object.defineProperty(${owner}, '${name}', { configurable: true, get() { throw new Error('Broken'); } });
    window.mend = () => void Object.defineProperty(${owner}, '${name}', real);
  }`);

async function expectToldAndStopped(visitor) {
  await expect.poll(() => visitor.page.evaluate('tour.state.status')).toBe('stopped');
  await visitor.page.evaluate('mend()');
  await visitor.seesNoTour();
  expect((await visitor.events('error')).map(({ error }) => error.message)).toEqual(['Broken']);
  expect(await visitor.call('start', { once: true }), 'it was no dismissal').toBe(true);
  await visitor.sees('One');
}

test.for([
  ['the overlay is made', 'Element.prototype', 'attachShadow'],
  ['the target is measured', 'Document.prototype', 'elementsFromPoint'],
  ['the label is placed', 'window', 'devicePixelRatio'],
])('an error as %s is told, and start() resolves false', async ([, owner, name], { visit }) => {
  const visitor = await visit('boxes.html');
  await visitor.createTour(TOUR);
  await breakIt(visitor, owner, name);
  expect(await visitor.call('start')).toBe(false);
  await expectToldAndStopped(visitor);
});

test.for([
  ['after a delay', 'tour.next()'],
  ['on a later frame', `document.querySelector('#one').style.left = '300px'`],
])('an error %s is told, and frees the page', async ([, act], { visit }) => {
  const visitor = await visit('boxes.html');
  await visitor.startTour(TOUR);
  await breakIt(visitor, 'Document.prototype', 'elementsFromPoint');
  await visitor.page.evaluate(act);
  await expectToldAndStopped(visitor);
});
