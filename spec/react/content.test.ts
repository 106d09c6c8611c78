import { contains } from '../support/boxes.js';
import { expect, test } from '../support/test.js';
import { appPage, render, textOf } from './support.js';

const FORM = `
  const Theme = createContext('none');
  function Extra() {
    const { next } = useTourContext();
    const [clicks, setClicks] = useState(0);
    useEffect(() => { window.live = (window.live ?? 0) + 1; return () => void window.live--; }, []);
    return <p>
      <button id="count" onClick={() => setClicks(clicks + 1)}>{useContext(Theme)} {clicks}</button>
      <button id="on" onClick={() => next()}>On</button>
    </p>;
  }
  function App({ theme = 'light', padding, isInDialog }) {
    const [name, setName] = useState('');
    const tour = useTour({ steps: [
      { target: '#target', title: 'A', hole: { padding }, content: <>
        <input id="name" value={name} onChange={(event) => setName(event.target.value)}
          onKeyDown={({ key }) => key === 'Enter' && notes.push('enter')} onBlur={() => notes.push('blur')} />
        <Extra />
      </> },
      { title: 'B', content: ({ state }) => <b id="hello">Hello {name}, step {state.position + 1}</b> },
    ] });
    useEffect(() => { tour.start(); }, [tour]);
    return <Theme.Provider value={theme}><TourProvider tour={tour}>
      <div role={isInDialog && 'dialog'}><button id="target">Target</button></div>
    </TourProvider></Theme.Provider>;
  }`;

test('JSX content has the context of the app, and takes clicks and typing', async ({ visit }) => {
  const visitor = await visit(await appPage(FORM));
  await visitor.sees('A');
  expect(contains(await visitor.box(visitor.part('label')), await visitor.box('#on'))).toBe(true);
  await visitor.click('#name');
  await visitor.type('Aa');
  await visitor.key('ArrowLeft');
  await visitor.type('nn');
  await visitor.key('Enter');
  await visitor.click('#count');
  expect(await visitor.notes()).toEqual(['enter', 'blur']);
  await render(visitor, { theme: 'dark' });
  expect(await textOf(visitor, '#count')).toBe('dark 1');
  expect(await visitor.page.evaluate('live')).toBe(1);
  await visitor.click('#on');
  expect(await textOf(visitor, '#hello')).toBe('Hello Anna, step 2');
  expect(await visitor.page.evaluate('live')).toBe(0);
  expect(visitor.consoleErrors).toEqual([]);
});

test('a new look keeps the content, its state and its focus', async ({ visit }) => {
  const visitor = await visit(await appPage(FORM));
  await visitor.sees('A');
  await visitor.click('#count');
  await render(visitor, { padding: 2 });
  await visitor.settled();
  expect(await textOf(visitor, '#count')).toBe('light 1');
  expect(await visitor.focused()).toBe('#count');
  await visitor.key('Escape');
  await expect.poll(() => visitor.page.evaluate('live')).toBe(0);
});

test('a handler runs once when the label is inside the React root', async ({ visit }) => {
  const visitor = await visit(await appPage(FORM));
  await visitor.sees('A');
  await render(visitor, { isInDialog: true });
  await visitor.page.locator('#app footlight-tour').waitFor({ state: 'attached' });
  await visitor.settled();
  await visitor.click('#name');
  await visitor.key('Enter');
  expect(await visitor.notes()).toEqual(['enter']);
});

test('with no provider a DOM node shows, and JSX says what is missing', async ({ visit }) => {
  const visitor = await visit(
    await appPage(`function App() {
      const tour = useTour({ steps: [
        { title: 'A', content: () => Object.assign(document.createElement('p'), { id: 'own', textContent: 'Node' }) },
        { id: 'jsx', title: 'B', content: <p>JSX</p> },
      ] });
      useEffect(() => { tour.start(); }, [tour]);
    }`),
  );
  await visitor.sees('A');
  expect(await textOf(visitor, '#own')).toBe('Node');
  await visitor.press('Next');
  await expect
    .poll(() => visitor.consoleErrors)
    .toEqual([expect.stringMatching(/step "jsx".*<TourProvider/)]);
});
