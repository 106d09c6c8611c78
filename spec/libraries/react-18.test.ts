import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach } from 'vitest';
import { appPage, swapReact, textOf } from '../react/support.js';
import { root } from '../support/server.js';
import { describe, expect, test } from '../support/test.js';

const installed = (name) => join(root, 'spec/libraries/node_modules', name);

beforeAll(() => swapReact({ react: installed('react-18'), 'react-dom': installed('react-dom-18') }));

test('these tests run on React 18', async ({ visit }) => {
  const page = await appPage(`import { version } from 'react-dom';
    const App = () => <p>{React.version} {version}</p>;`);
  expect(await textOf(await visit(page), 'p')).toMatch(/^18\.\S+ 18\./);
});

test('the stepper takes its hooks and listeners through refs', async ({ visit }) => {
  const { page, consoleErrors } = await visit(
    await appPage(`function App() {
      const [name, setName] = useState('');
      const stepper = useRef(null);
      const hidden = useRef(null);
      useEffect(() => {
        hidden.current.when = () => false;
        const element = stepper.current;
        const onChange = ({ detail }) => setName(detail.name);
        element.addEventListener('footlight-change', onChange);
        return () => element.removeEventListener('footlight-change', onChange);
      }, []);
      return <footlight-stepper ref={stepper} linear readonly={undefined}>
        <footlight-step name="a" />
        <footlight-step name="b" ref={hidden} />
        <footlight-step name="c"><output>{name}</output></footlight-step>
      </footlight-stepper>;
    }`),
  );
  await page.getByRole('button', { name: 'Next', exact: true }).click();
  await page.locator('output', { hasText: 'c' }).waitFor();
  expect(consoleErrors).toEqual([]);
});

/** React 18 has no `Activity`, and passes a custom element's props as attributes. */
const NEEDS_REACT_19 = /^Activity that hides|^the stepper elements work from JSX$/;

beforeEach(({ task, skip }) => skip(NEEDS_REACT_19.test(task.name), 'It needs React 19.'));

for (const file of readdirSync(join(root, 'spec/react')).filter((name) => name.endsWith('.test.ts'))) {
  // The query makes it another module than the one that this worker may have run on React 19.
  describe(file, () => import(/* @vite-ignore */ `${join(root, 'spec/react', file)}?react-18`));
}
