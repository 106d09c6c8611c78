import { expect, test } from '../support/test.js';
import { expectOnlyLit } from '../support/usable.js';
import { appPage, render, textOf, unmount } from './support.js';

/** An app with these options, written inline, that starts its tour in an effect. */
const tourPage = (options, start = '') =>
  appPage(`function App(props) {
    const ref = useRef(null);
    const tour = useTour(${options});
    window.tour = tour;
    useEffect(() => tour.on('start', () => notes.push('start')), [tour]);
    useEffect(() => { tour.start(${start}); }, [tour]);
    return <main style={{ padding: 80 }}>
      <button id="one" ref={ref}>One</button> <button id="two">Two</button>
      <output>{tour.state.status} {tour.state.id}</output>
    </main>;
  }`);

test('a tour started in an effect starts once, finds a ref, and renders its state', async ({ visit }) => {
  const visitor = await visit(
    await tourPage(`{ steps: [{ id: 'a', target: ref, title: 'A' }, { id: 'b', title: 'B' }] }`),
  );
  await visitor.sees('A');
  await expectOnlyLit(visitor, '#one');
  expect(await textOf(visitor, 'output')).toBe('active a');
  await visitor.press('Next');
  await visitor.press('Done');
  await expect.poll(() => textOf(visitor, 'output')).toBe('completed b');
  expect(await visitor.notes()).toEqual(['start']);
  expect(visitor.consoleErrors).toEqual([]);
});

test('a render keeps the label and focus, while words and callbacks are the latest', async ({ visit }) => {
  const visitor = await visit(
    await tourPage(`{
      onComplete: () => notes.push('complete ' + props.n),
      labels: { done: 'Finish' },
      steps: [{
        target: ref, title: 'Title ' + (props.n ?? 0), hole: { padding: 8 },
        buttons: [{ text: 'Own', onClick: () => notes.push('own ' + props.n) }, 'next'],
        onLeave: () => notes.push('leave ' + props.n),
      }],
    }`),
  );
  await visitor.sees('Title 0');
  const label = await visitor.part('label').elementHandle();
  await visitor.part('next').focus();
  await render(visitor, { n: 1 });
  await visitor.sees('Title 1');
  expect(await label.evaluate((element) => element.isConnected)).toBe(true);
  expect(await visitor.focused()).toBe('next');
  await visitor.press('Own');
  await visitor.press('Finish');
  await expect.poll(() => visitor.notes()).toEqual(['start', 'own 1', 'leave 1', 'complete 1']);
});

test('the step on screen follows a new target, new labels, and steps that come and go', async ({ visit }) => {
  const visitor = await visit(
    await tourPage(`{
      labels: { next: props.next },
      steps: [{ id: 'a', target: props.target ?? '#one', title: 'A' }, { id: 'b', title: 'B' }]
        .filter(({ id }) => (props.ids ?? 'a').includes(id)),
    }`),
  );
  await visitor.sees('A');
  await render(visitor, { target: '#two' });
  await expectOnlyLit(visitor, '#two');
  await render(visitor, { ids: 'ab', next: 'Weiter' });
  expect(await visitor.part('progress').textContent()).toBe('1 of 2');
  expect(await visitor.part('next').textContent()).toBe('Weiter');
  await expectOnlyLit(visitor, '#one');
  expect(await visitor.focused()).toBe('label');
  await render(visitor, { ids: 'b' });
  await visitor.sees('B');
  expect(await visitor.notes()).toEqual(['start']);
  expect(visitor.consoleErrors).toEqual([]);
});

test('advanceOn asks the latest condition', async ({ visit }) => {
  const visitor = await visit(
    await tourPage(`{ steps: [
      { target: ref, title: 'A', advanceOn: { event: 'click', when: () => props.isReady } }, { title: 'B' },
    ] }`),
  );
  await visitor.sees('A');
  await render(visitor, { isReady: true });
  await visitor.click('#one');
  await visitor.sees('B');
});

test('steps may come after the first render', async ({ visit }) => {
  const visitor = await visit(await tourPage(`{ steps: props.steps ?? [] }`));
  await expect.poll(async () => (await visitor.state()).busy).toBe(false);
  expect(await visitor.call('start')).toBe(false);
  await render(visitor, { steps: [{ title: 'Loaded' }] });
  expect(await visitor.call('start')).toBe(true);
  await visitor.sees('Loaded');
});

test('unmounting ends a tour without dismissing it, and Close dismisses it', async ({ visit }) => {
  const visitor = await visit(
    await tourPage(`{ id: 'welcome', steps: [{ title: 'A' }, { title: 'B' }] }`, '{ once: true }'),
  );
  await visitor.sees('A');
  await visitor.press('Next');
  await unmount(visitor);
  await visitor.seesNoTour();
  expect(await visitor.call('start')).toBe(false);
  await render(visitor);
  await visitor.sees('B');
  await visitor.press('Close tour');
  await unmount(visitor);
  await render(visitor);
  await expect.poll(async () => (await visitor.state()).busy).toBe(false);
  expect((await visitor.state()).status).toBe('idle');
  expect(visitor.consoleErrors).toEqual([]);
});

test('a tour with its own persist goes on after a reload', async ({ visit }) => {
  const visitor = await visit(
    await tourPage(`{ plugins: [persist({ key: 'k' })], steps: [{ title: 'A' }, { title: 'B' }] }`),
  );
  await visitor.sees('A');
  await visitor.press('Next');
  await visitor.sees('B');
  await visitor.page.reload();
  await visitor.sees('B');
});

test('Activity that hides the component ends its tour, which is not a dismissal', async ({ visit }) => {
  const visitor = await visit(
    await appPage(`function Page() {
      const tour = useTour({ id: 'welcome', steps: [{ title: 'A' }] });
      useEffect(() => { tour.start({ once: true }); }, [tour]);
    }
    const App = ({ mode }) => <React.Activity mode={mode}><Page /></React.Activity>;`),
  );
  await visitor.sees('A');
  await render(visitor, { mode: 'hidden' });
  await visitor.seesNoTour();
  await render(visitor, { mode: 'visible' });
  await visitor.sees('A');
});
