import { expectBeside, expectCleanUnderAxe, seesLabel } from '../support/own-label.js';
import { expect, test } from '../support/test.js';
import { appPage, render, textOf } from './support.js';

const cardApp = (hook = 'useTour') => `
  import { useTour as useLazyTour } from './lib/react/lazy.ts';
  const Theme = createContext('none');
  function Card({ step, state, note }) {
    const { next } = useTourContext();
    const [clicks, setClicks] = useState(0);
    useEffect(() => { window.live = (window.live ?? 0) + 1; return () => void window.live--; }, []);
    return <section id="card" style={{ background: 'white', width: 240, padding: 16, display: 'grid', gap: 8 }}>
      <h2>{step.title}</h2>
      <p id="note" style={{ height: 20 + clicks * 40 }}>{note} {state.error}</p>
      <button id="count" onClick={() => setClicks(clicks + 1)}>{useContext(Theme)} {clicks}</button>
      <button id="on" onClick={() => next()}>On</button>
      <i id="arrow" data-footlight-arrow style={{ width: 10, height: 10 }} />
    </section>;
  }
  function App({ theme = 'light', note = 'First', title = 'A', refusal }) {
    const tour = ${hook}({
      defaults: { label: { render: (context) => <Card {...context} note={note} /> } },
      steps: [
        { target: ['#none', () => document.getElementById('target')], title, label: { placement: 'top' }, validate: () => refusal },
        { title: 'B' },
        { label: { render: ({ tour }) => <div><h2>Own</h2><button id="own" onClick={() => tour.next()}>On</button></div> } },
        { title: 'Ordinary', label: { render: false } },
      ],
    });
    useEffect(() => { tour.start(); }, [tour]);
    return <Theme.Provider value={theme}><TourProvider tour={tour}>
      <button id="target" style={{ position: 'absolute', top: 500, left: 400 }}>Target</button>
    </TourProvider></Theme.Provider>;
  }`;

test.for(['useTour', 'useLazyTour'])(
  "with %s, JSX is the label, has the app's contexts, and keeps its state through a render",
  async (hook, { visit }) => {
    const visitor = await visit(await appPage(cardApp(hook)));
    await seesLabel(visitor, 'A');
    await expectBeside(visitor, '#card', '#target');
    const [arrow, target] = [await visitor.box('#arrow'), await visitor.box('#target')];
    expect(arrow.x + 5).toBeCloseTo(target.x + target.width / 2, -0.5);
    await visitor.key('Tab');
    await visitor.key('Enter');
    await render(visitor, { theme: 'dark', note: 'Second', title: 'A2', refusal: 'Not yet' });
    await seesLabel(visitor, 'A2');
    expect(await textOf(visitor, '#count')).toBe('dark 1');
    expect(await visitor.focused()).toBe('#count');
    await expectBeside(visitor, '#card', '#target');
    await visitor.click('#on');
    await expect.poll(() => textOf(visitor, '#note')).toBe('Second Not yet');
    await expectCleanUnderAxe(visitor);

    await render(visitor);
    await visitor.click('#on');
    await seesLabel(visitor, 'B');
    expect(await textOf(visitor, '#count')).toBe('light 0');
    await visitor.key('ArrowRight');
    await seesLabel(visitor, 'Own');
    expect(await visitor.page.evaluate('live')).toBe(0);
    await visitor.click('#own');
    await visitor.sees('Ordinary');
    expect(visitor.consoleErrors).toEqual([]);
  },
);

test('Escape ends the tour, and unmounts the label', async ({ visit }) => {
  const visitor = await visit(await appPage(cardApp()));
  await seesLabel(visitor, 'A');
  await visitor.key('Escape');
  await visitor.seesNoTour();
  await expect.poll(() => visitor.page.evaluate('live')).toBe(0);
});

/** Each error renders it again, with a target that is a new list. */
const failingApp = (render, provider = '<TourProvider tour={tour} />') => `
  function Broken({ isAtOnce }) {
    const [isBroken, setBroken] = useState(isAtOnce);
    if (isBroken) throw new Error('Broken');
    return <button id="break" onClick={() => setBroken(true)}>Break</button>;
  }
  function App() {
    const [errors, setErrors] = useState([]);
    const tour = useTour({ steps: [
      { title: 'A', target: [() => document.querySelector('output')], label: { render: ${render} } },
      { label: { render: () => <h2>Whole</h2> } },
    ] });
    useEffect(() => tour.on('error', ({ error }) => setErrors((known) => [...known, error.message])), [tour]);
    useEffect(() => { tour.start(); }, [tour]);
    return <><output>Errors: {errors.join()}</output>${provider}</>;
  }`;

test.for([
  ['a component that throws at once', '() => <Broken isAtOnce />'],
  ['a component that throws later', '() => <Broken />', '#break'],
  ['a function that throws', '() => { throw new Error("Broken"); }'],
])('%s gives one error, and the ordinary label for its step', async ([, render, trigger], { visit }) => {
  const visitor = await visit(await appPage(failingApp(render)));
  if (trigger) await visitor.click(trigger);
  await visitor.sees('A');
  expect(await textOf(visitor, 'output')).toBe('Errors: Broken');
  await visitor.key('Enter');
  await seesLabel(visitor, 'Whole');
  // React 18's development build also throws to the window what a boundary has caught.
  expect(visitor.takeErrors().filter((error) => !`${error}`.includes('Broken'))).toEqual([]);
});

test('with no provider, JSX gives an error that says so, and the ordinary label', async ({ visit }) => {
  const visitor = await visit(await appPage(failingApp('() => <p>JSX</p>', '')));
  await visitor.sees('A');
  expect(await textOf(visitor, 'output')).toMatch(/step 0 has JSX in "label.render".*<TourProvider/);
});

test('a DOM node needs no provider', async ({ visit }) => {
  const node = `() => Object.assign(document.createElement('div'), { innerHTML: '<h2>Node</h2>' })`;
  const visitor = await visit(await appPage(failingApp(node, '')));
  await seesLabel(visitor, 'Node');
  expect(await textOf(visitor, 'output')).toBe('Errors: ');
});

test('a label that is still loading leaves the page in sight', async ({ visit }) => {
  const visitor = await visit(
    await appPage(`const Late = React.lazy(() => new Promise((resolve) => {
      window.arrive = () => resolve({ default: () => <h2>Late</h2> });
    })); ${failingApp('() => <Late />')}`),
  );
  await visitor.page.waitForFunction('window.arrive');
  expect(await visitor.page.isVisible('output')).toBe(true);
  await visitor.page.evaluate('arrive()');
  await seesLabel(visitor, 'Late');
});
