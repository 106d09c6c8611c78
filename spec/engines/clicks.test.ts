import { DIM } from './support/layout.js';
import { describe, expect, test } from './support/test.js';

async function onFirstStep(visit, step) {
  const person = await visit('boxes.html');
  await person.run(() =>
    document.addEventListener('click', ({ target, isTrusted }) => {
      notes.push(`${isTrusted ? 'real' : 'made-up'} click on #${target.id} at step ${tour.state.index}`);
    }),
  );
  await person.startTour([
    { target: '#one', title: 'First', ...step },
    { target: '#two', title: 'Second' },
    { title: 'Third' },
  ]);
  return person;
}

const withKey = (key) => async (person) => {
  expect(await person.tabs(1, 'Shift')).toEqual(['#one']);
  await person.key(key);
};
const MOUSE = { mouse: (person) => person.click('#one') };
const KEYS = { Enter: withKey('Enter'), Space: withKey('Space') };

describe.for([
  { hitTest: 'opaque', reachesPage: false, movesOn: true, goesToOnTap: true },
  { hitTest: 'translucent', reachesPage: true, movesOn: true, goesToOnTap: true },
  { hitTest: 'defer', reachesPage: true, movesOn: false, goesToOnTap: false },
])('the hole with hitTest $hitTest', ({ hitTest, reachesPage, movesOn, goesToOnTap }) => {
  const heard = reachesPage ? ['real click on #one at step 0'] : [];

  for (const [input, activate] of Object.entries({ ...MOUSE, ...(reachesPage && KEYS) })) {
    test(`${input}: reaches the page ${reachesPage}, moves on ${movesOn}`, async ({ visit }) => {
      const person = await onFirstStep(visit, { hitTest });
      await activate(person);
      await person.sees(movesOn ? 'Second' : 'First');
      expect(await person.notes()).toEqual(heard);
    });
  }

  test(`goes to onTap ${goesToOnTap}, and then stays`, async ({ visit }) => {
    const person = await onFirstStep(visit, { hitTest, onTap: (area) => notes.push(area) });
    await person.click('#one');
    await expect.poll(() => person.notes()).toEqual(goesToOnTap ? [...heard, 'hole'] : heard);
    await person.sees('First');
  });
});

test.for([
  ['next', 'active', 'Second'],
  ['none', 'active', 'First'],
  ['stop', 'stopped', undefined],
])(
  'a click on the dim with overlayClick %s never reaches the page',
  async ([overlayClick, status, title], { visit }) => {
    const person = await onFirstStep(visit, { overlayClick });
    await person.click('#elsewhere');
    await (title ? person.sees(title) : person.seesNoTour());
    expect(await person.run(() => tour.state.status)).toBe(status);
    expect(await person.notes()).toEqual([]);
  },
);

test('a click on the label moves on only where it shows no buttons', async ({ visit }) => {
  const person = await visit('boxes.html');
  await person.startTour([
    { title: 'First', buttons: [] },
    { target: '#one', title: 'Second' },
    { title: 'Third' },
  ]);
  await person.click('::title');
  await person.sees('Second');
  await person.click('::title');
  await person.sees('Second');
});

test('the buttons move the tour, and the hole morphs to each target', async ({ visit }) => {
  const person = await visit('boxes.html');
  const steps = [
    { target: '#one', title: 'First' },
    { target: '#two', title: 'Second' },
  ];
  await person.startTour(steps, { animate: true });
  await person.click('::next');
  await person.seesHoleAround('#two');
  await person.click('::back');
  await person.seesHoleAround('#one');
  await person.click('::close');
  await person.seesNoTour();
  expect((await person.look()).isLit(DIM)).toBe(true);
});
