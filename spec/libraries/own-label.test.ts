import { join } from 'node:path';
import { beforeAll } from 'vitest';
import { appPage, swapReact, textOf } from '../react/support.js';
import { expectBeside, expectCleanUnderAxe, seesLabel } from '../support/own-label.js';
import { root } from '../support/server.js';
import { expect, test } from '../support/test.js';

const installed = (name) => join(root, 'spec/libraries/node_modules', name);

beforeAll(() => swapReact({ react: installed('react'), 'react-dom': installed('react-dom') }));

const appOf = (card, Theme = 'React.Fragment') =>
  appPage(
    `${card}
    function App() {
      const tour = useTour({
        defaults: { label: { render: (context) => <TourCard {...context} /> } },
        steps: [{ target: '#target', title: 'A' }, { title: 'B' }],
      });
      useEffect(() => { tour.start(); }, [tour]);
      return <${Theme}><TourProvider tour={tour}><button id="target" style={{ margin: 100 }}>Target</button></TourProvider></${Theme}>;
    }`,
    { nodePaths: [installed('.')] },
  );

const CARDS = {
  MUI: () =>
    appOf(
      `import Button from '@mui/material/Button';
      import Card from '@mui/material/Card';
      import MenuItem from '@mui/material/MenuItem';
      import Select from '@mui/material/Select';
      import { createTheme, ThemeProvider } from '@mui/material/styles';
      const theme = createTheme({ palette: { primary: { main: '#006400' } } });
      const Themed = ({ children }) => <ThemeProvider theme={theme}>{children}</ThemeProvider>;
      function TourCard({ step, tour }) {
        const [plan, setPlan] = useState('Free');
        return <Card id="card" sx={{ p: 2 }}>
          <h2>{step.title}</h2>
          <Select id="plan" value={plan} onChange={(event) => setPlan(event.target.value)} inputProps={{ 'aria-label': 'Plan' }}>
            <MenuItem value="Free">Free</MenuItem><MenuItem value="Team" id="team">Team</MenuItem>
          </Select>
          <Button id="on" onClick={() => tour.next()}>On</Button>
        </Card>;
      }`,
      'Themed',
    ),
  Radix: () =>
    appOf(`import * as Menu from '@radix-ui/react-dropdown-menu';
      function TourCard({ step, tour }) {
        const [plan, setPlan] = useState('Free');
        return <section id="card" style={{ background: 'white', padding: 16, display: 'grid', gap: 12 }}>
          <h2>{step.title}</h2>
          <Menu.Root>
            <Menu.Trigger id="plan">{plan}</Menu.Trigger>
            <Menu.Portal><Menu.Content style={{ background: 'white', padding: 8 }}>
              <Menu.Item onSelect={() => setPlan('Free')}>Free</Menu.Item>
              <Menu.Item id="team" onSelect={() => setPlan('Team')}>Team</Menu.Item>
            </Menu.Content></Menu.Portal>
          </Menu.Root>
          <button id="on" onClick={() => tour.next()}>On</button>
        </section>;
      }`),
};

test("a MUI card is the label, in the app's theme", async ({ visit }) => {
  const visitor = await visit(await CARDS.MUI());
  await seesLabel(visitor, 'A');
  await expectBeside(visitor, '#card', '#target');
  const color = await visitor.page.locator('#on').evaluate((button) => getComputedStyle(button).color);
  expect(color).toBe('rgb(0, 100, 0)');
  await expectCleanUnderAxe(visitor);
  await visitor.click('#on');
  await seesLabel(visitor, 'B');
  expect(visitor.consoleErrors).toEqual([]);
});

test.for(Object.keys(CARDS))(
  'a list of %s opens from the label, and can be chosen from',
  async (kit, { visit }) => {
    const visitor = await visit(await CARDS[kit]());
    await seesLabel(visitor, 'A');
    await visitor.click('#plan');
    await visitor.page.click('#team');
    await expect.poll(() => textOf(visitor, '#plan')).toBe('Team');
    await visitor.page.locator('#team').waitFor({ state: 'detached' });
    await visitor.click('#on');
    await seesLabel(visitor, 'B');
  },
);
