import { expect, test } from '../support/test.js';
import { appPage, render, textOf, unmount } from './support.js';

const SIGN_UP = `
  const counted = () => { notes.push('plug'); return () => notes.push('unplug'); };
  const Bar = React.memo(() => {
    const wizard = useWizardContext();
    useLayoutEffect(() => { wizard.start(); }, [wizard]);
    return <button onClick={() => wizard.next()}>{wizard.state.id} of {wizard.state.count}</button>;
  });
  function App({ isBusiness = false }) {
    const [email, setEmail] = useState('');
    const wizard = useWizard({
      plugins: [persist({ key: 'sign-up' }), counted],
      steps: [
        { id: 'account', validate: () => (email ? undefined : 'Enter your email'),
          view: <input value={email} onChange={(event) => setEmail(event.target.value)} /> },
        { id: 'company', when: () => isBusiness },
        { id: 'plan', madeAt: new Date() },
      ],
    });
    return <WizardProvider wizard={wizard}>{wizard.state.step?.view}<p>{wizard.state.error}</p><Bar /></WizardProvider>;
  }`;

test('hooks and fields of inline steps are those of the latest render', async ({ visit }) => {
  const visitor = await visit(await appPage(SIGN_UP));
  await expect.poll(() => textOf(visitor, 'button')).toBe('account of 2');
  await visitor.click('button');
  await expect.poll(() => textOf(visitor, 'p')).toBe('Enter your email');
  await visitor.click('input');
  await visitor.type('a@b');
  expect(await visitor.page.inputValue('input')).toBe('a@b');
  await render(visitor, { isBusiness: true });
  await expect.poll(() => textOf(visitor, 'button')).toBe('account of 3');
  await visitor.click('button');
  await expect.poll(() => textOf(visitor, 'button')).toBe('company of 3');
  expect(visitor.consoleErrors).toEqual([]);
});

test('plugins run once, in time for a child that starts the wizard, and end at unmount', async ({
  visit,
}) => {
  const visitor = await visit(await appPage(SIGN_UP));
  await visitor.page.fill('input', 'a@b');
  await visitor.click('button');
  await expect.poll(() => textOf(visitor, 'button')).toBe('plan of 2');
  await unmount(visitor);
  await expect.poll(() => visitor.notes()).toEqual(['plug', 'unplug']);
  await visitor.page.reload();
  await expect.poll(() => textOf(visitor, 'button')).toBe('plan of 2');
});

test('a memoised child sees new fields of the current step', async ({ visit }) => {
  const visitor = await visit(
    await appPage(`const Heading = React.memo(() => <h1>{useWizardContext().state.step?.heading}</h1>);
    function App({ heading = 'Account' }) {
      const wizard = useWizard({ steps: [{ heading }] });
      useEffect(() => { wizard.start(); }, [wizard]);
      return <WizardProvider wizard={wizard}><Heading /></WizardProvider>;
    }`),
  );
  await expect.poll(() => textOf(visitor, 'h1')).toBe('Account');
  await render(visitor, { heading: 'Konto' });
  expect(await textOf(visitor, 'h1')).toBe('Konto');
});

test('a render that suspends does not hand over its hooks', async ({ visit }) => {
  const visitor = await visit(
    await appPage(`const never = new Promise(() => {});
    function Slow({ n }) { if (n) { window.hasSuspended = true; throw never; } }
    function Page() {
      const [n, setN] = useState(0);
      window.suspend = () => React.startTransition(() => setN(1));
      window.tour = useWizard({ steps: [{ onEnter: () => notes.push(n) }] });
      return <Slow n={n} />;
    }
    const App = () => <Suspense><Page /></Suspense>;`),
  );
  await visitor.page.evaluate('suspend()');
  await visitor.page.waitForFunction('window.hasSuspended');
  await visitor.call('start');
  expect(await visitor.notes()).toEqual([0]);
});

test('the stepper elements work from JSX', async ({ visit }) => {
  const visitor = await visit(
    await appPage(`function App() {
      const [name, setName] = useState('');
      return <footlight-stepper linear onfootlight-change={({ detail }) => setName(detail.name)}>
        <footlight-step name="a" />
        <footlight-step name="b" when={() => false} />
        <footlight-step name="c"><output>{name}</output></footlight-step>
      </footlight-stepper>;
    }`),
  );
  await visitor.page.getByRole('button', { name: 'Next', exact: true }).click();
  await expect.poll(() => textOf(visitor, 'output')).toBe('c');
  expect(visitor.consoleErrors).toEqual([]);
});

test('a page of a nested wizard can ask for the outermost one, and follows its state', async ({ visit }) => {
  const visitor = await visit(
    await appPage(`function Level({ name, children }) {
      const wizard = useWizard({ steps: [{ id: name + 1 }, { id: name + 2 }] });
      useEffect(() => { wizard.start(); }, [wizard]);
      return <WizardProvider wizard={wizard}>{children}</WizardProvider>;
    }
    function Page({ id }) {
      const [root, nearest] = [useWizardContext({ root: true }), useWizardContext()];
      return <button id={id} onClick={() => root.next()}>{root.state.id} {nearest.state.id}</button>;
    }
    const App = () => <Level name="a">
      <Page id="top" /><Level name="b"><Level name="c"><Page id="deep" /></Level></Level>
    </Level>;`),
  );
  await expect.poll(() => textOf(visitor, '#deep')).toBe('a1 c1');
  await visitor.click('#deep');
  await expect.poll(() => textOf(visitor, '#deep')).toBe('a2 c1');
  expect(await textOf(visitor, '#top')).toBe('a2 a2');
});
