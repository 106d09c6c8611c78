import { parse, StepType } from '@puppeteer/replay';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fromRecording } from '../../lib/format/index.js';
import { faultsOf } from './support.js';

const listed = (selectors) => selectors.map((selector) => [selector].flat());
const click = (...selectors) => ({ type: 'click', selectors: listed(selectors), offsetX: 1.5, offsetY: 2 });
const change = (value, ...selectors) => ({ type: 'change', value, selectors: listed(selectors) });
const down = (key) => ({ type: 'keyDown', key });
const up = (key) => ({ type: 'keyUp', key });
const press = (key) => [down(key), up(key)];
const loads = (url, title = '') => ({ assertedEvents: [{ type: 'navigation', url, title }] });
const navigate = (url) => ({ type: 'navigate', url, ...loads(url) });
const waitFor = (more) => ({ type: 'waitForElement', selectors: ['#done'], ...more });
const SITE = 'https://shop.example';

/** Imports steps, once the format's own parser has accepted them. */
function imported(...steps) {
  const recording = { title: 'My flow', steps: steps.flat() };
  parse(recording);
  const warnings = [];
  const file = fromRecording(recording, { onWarning: (message) => warnings.push(message) });
  expect(faultsOf(JSON.stringify(file))).toEqual([]);
  return { file, steps: file.steps, actions: file.steps.map((step) => step.actions), warnings };
}

const PLAYED = {
  click: click('#b'),
  doubleClick: { ...click('#b'), type: 'doubleClick' },
  hover: { type: 'hover', selectors: ['#b'] },
  change: change('x', '#b'),
  keyDown: down('Enter'),
  scroll: { type: 'scroll', y: 10 },
  navigate: navigate(SITE),
  waitForElement: waitFor(),
};

const LEFT_OUT = {
  keyUp: up('Enter'),
  close: { type: 'close' },
  customStep: { type: 'customStep', name: 'seed', parameters: { constructor: 1 } },
  waitForExpression: { type: 'waitForExpression', expression: 'window.ready' },
  emulateNetworkConditions: { type: 'emulateNetworkConditions', download: 1, upload: 1, latency: 1 },
  setViewport: {
    type: 'setViewport',
    width: 9,
    height: 9,
    deviceScaleFactor: 1,
    isMobile: false,
    hasTouch: false,
    isLandscape: false,
  },
};

describe("every type of step in the format's own list", () => {
  test('setViewport, which every recording has, is passed over', () => {
    expect(imported(LEFT_OUT.setViewport, click('#a'))).toEqual(imported(click('#a')));
  });

  const types = Object.values(StepType).filter((type) => type !== 'setViewport');
  test.each(types)('%s is played, or left out with a warning', (type) => {
    const { steps, warnings } = imported(click('#a'), PLAYED[type] ?? LEFT_OUT[type]);
    if (type in PLAYED) {
      expect(steps).not.toEqual(imported(click('#a')).steps);
      expect(warnings).toEqual([]);
    } else {
      expect(steps).toEqual(imported(click('#a')).steps);
      expect(warnings).toEqual([expect.stringContaining(`step 2 (${type}): left out`)]);
      expect(warnings[0]).not.toContain('unknown');
    }
  });
});

test('alternatives are fallbacks, and the accessible name is the title and the id', () => {
  const save = click('aria/Save all[role="button"]', ['x-bar', '#save'], 'text/Save');
  const step = {
    target: ['aria/Save all[role="button"]', 'x-bar >>> #save', 'text/Save'],
    title: 'Save all',
    actions: [{ do: 'click' }],
  };
  expect(imported(save, save).file).toStrictEqual({
    version: 1,
    id: 'my-flow',
    steps: [
      { id: 'save-all', ...step },
      { id: 'save-all-2', ...step },
    ],
  });
});

test('frames are entered by their index', () => {
  const { steps } = imported({ ...click('#a'), frame: [1, 0] }, { type: 'scroll', y: 5, frame: [0] });
  expect(steps.map(({ target }) => target)).toEqual([
    'xpath/(//iframe)[2] >>> xpath/(//iframe)[1] >>> #a',
    'xpath/(//iframe)[1] >>> html',
  ]);
});

describe('fields and keys', () => {
  test('a click, changes and corrections are one step, and text after Enter is the next', () => {
    const { steps, actions, warnings } = imported(
      click('aria/New', '#new', 'text/old text'),
      [change('Milx', '#new'), up('x'), ...press('Backspace'), change('Milk', '#new'), ...press('Enter')],
      change('Eggs', '#new'),
    );
    expect(steps[0]).toMatchObject({ title: 'New', target: ['aria/New', '#new'] });
    expect(actions).toEqual([
      [
        { do: 'type', text: 'Milk' },
        { do: 'press', key: 'Enter' },
      ],
      [{ do: 'type', text: 'Eggs' }],
    ]);
    expect(warnings).toEqual([]);
  });

  test('two fields with one name stay two steps', () => {
    expect(imported(change('1', 'aria/Qty', '#a'), change('2', 'aria/Qty', '#b')).steps).toHaveLength(2);
  });

  test('a list is chosen from, and a checkbox only clicked', () => {
    const { actions } = imported(change('b', 'form > select'), click('#agree'), change('on', '#agree'));
    expect(actions).toEqual([[{ do: 'select', value: 'b' }], [{ do: 'click' }]]);
  });

  test.each(['#search', 'aria/Checkout note', 'aria/Search terms', 'aria/Agree[role="textbox"]'])(
    '"on" is typed into %s',
    (field) => {
      const { actions, warnings } = imported(click(field), change('on', field));
      expect([actions, warnings]).toEqual([[[{ do: 'type', text: 'on' }]], []]);
    },
  );

  test('"on" is left out with a warning where only its name suggests a checkbox', () => {
    const warningsFor = (field) => imported(click(field), change('on', field)).warnings;
    expect(warningsFor('#rememberMe')).toEqual([expect.stringContaining('checkbox')]);
    expect(warningsFor('[type=checkbox]')).toEqual([]);
  });

  test('a chosen file is left out with a warning, and its picker is not opened', () => {
    const upload = change('C:\\fakepath\\logo.png', '#logo');
    const { steps, warnings } = imported(click('#logo'), upload);
    expect(steps).toEqual([{ id: 'choose-a-file', target: '#logo', title: 'Choose a file' }]);
    expect(warnings).toEqual([expect.stringMatching(/left out: .*file upload/)]);
    expect(imported(click('#a'), upload).steps).toEqual(imported(click('#a')).steps);
  });

  test('modifiers join the keys pressed while they are down', () => {
    const { actions } = imported(
      down('ShiftLeft'),
      press('Tab'),
      up('ShiftLeft'),
      down('Control'),
      press('KeyK'),
      up('Control'),
      press(' '),
    );
    expect(actions[0].map(({ key }) => key)).toEqual(['Shift+Tab', 'Control+k', 'Space']);
  });
});

describe('pages', () => {
  test('an address goes to the first step on its page, as a path on the first site', () => {
    const { steps } = imported(
      { ...navigate(`${SITE}/old`), ...loads(`${SITE}/home`) },
      click('#a'),
      click('#b'),
      navigate(`${SITE}/cart?x=1`),
      press('Escape'),
      click('#c'),
      navigate('https://pay.example/'),
      click('#d'),
      navigate(`${SITE}//other.example`),
      click('#e'),
    );
    expect(steps.map(({ url }) => url)).toEqual([
      '/home',
      undefined,
      '/cart?x=1',
      undefined,
      'https://pay.example/',
      `${SITE}//other.example`,
    ]);
  });

  test.each([
    ['a click', click('#new')],
    ['a key', down('Enter')],
    ['a choice', change('b', 'select')],
  ])('the address that %s led to is not kept', (_, step) => {
    const { file, steps, actions, warnings } = imported(
      navigate(`${SITE}/orders`),
      { ...step, ...loads(`${SITE}/orders/7?token=abc`) },
      click('#delete'),
    );
    expect(steps.map(({ url }) => url)).toEqual(['/orders', undefined]);
    expect(actions.flat().map(({ navigates }) => navigates)).toEqual([true, undefined]);
    expect(JSON.stringify(file)).not.toContain('7');
    expect(warnings).toEqual([]);
  });

  test('a reload of the page that a click led to does not bring its address back', () => {
    const order = `${SITE}/orders/7`;
    const { steps, warnings } = imported({ ...click('#new'), ...loads(order) }, navigate(order), click('#b'));
    expect(steps.map(({ url }) => url)).toEqual([undefined, undefined]);
    expect(warnings).toEqual([expect.stringContaining('step 2 (navigate): left out')]);
  });

  test('an opened address that was redirected is warned of', () => {
    const { warnings } = imported({ ...navigate(`${SITE}/new`), ...loads(`${SITE}/orders/7`) });
    expect(warnings).toEqual([expect.stringContaining('redirected')]);
  });

  test('a click that is left out does not make the one before it wait for a page', () => {
    const { actions } = imported(click('#a'), { ...click('#b'), button: 'back', ...loads(SITE) });
    expect(actions).toEqual([[{ do: 'click' }]]);
  });

  test('a page that was only opened gets a step', () => {
    const { steps } = imported({ ...navigate(SITE), ...loads(SITE, 'Shop') }, navigate(`${SITE}/b`));
    expect(steps).toEqual([
      { id: 'shop', url: '/', title: 'Shop' },
      { id: 'open-b', url: '/b', title: 'Open /b' },
    ]);
  });

  test('scrolling the page is one step with no target', () => {
    const { steps } = imported(click('#a'), { type: 'scroll', y: 10 }, { type: 'scroll', y: 90 });
    expect(steps.slice(1)).toEqual([
      { id: 'scroll', title: 'Scroll', actions: [{ do: 'scroll', x: 0, y: 90 }] },
    ]);
  });

  test('timeouts become waits', () => {
    const file = fromRecording({ title: '', timeout: 9000, steps: [{ ...click('#a'), timeout: 7000 }] });
    expect(file).toMatchObject({ defaults: { wait: 9000 }, steps: [{ wait: 7000 }] });
  });
});

describe('secrets', () => {
  test.each(['aria/Password', '#userPwd', '[name=cvc]', 'aria/Mot de passe', '#api_key'])('%s', (field) => {
    const { file, actions, warnings } = imported(
      navigate('https://ann:hunter2@shop.example/?access_token=hunter3&page=2#id_token=hunter4'),
      [click(field, 'text/hunter5'), change('hunter', field), ...press('2'), change('hunter2', field)],
      { ...change('hunter2', '#again', 'text/hunter2'), ...loads(`${SITE}/?p=hunter2`) },
      click('#next', 'text/hunter2'),
    );
    expect(JSON.stringify([file, warnings])).not.toContain('hunter');
    expect(file.steps[0].url).toBe('/?page=2');
    expect(actions.slice(0, 2)).toEqual(Array(2).fill([{ do: 'type', text: 'REDACTED' }]));
    expect(warnings.filter((warning) => warning.includes('REDACTED'))).toHaveLength(2);
  });

  test.each([
    'aria/Passenger',
    '#shipping',
    '#compass',
    'aria/Secretary',
    '#secretary_name',
    'aria/Secretário',
    '#author',
    '#keyword',
    '#apiKeyword',
    '#tokenizer',
    'aria/Session',
    '#passwordlessEmail',
  ])('%s is no secret', (field) => {
    expect(imported(change('Ann', field)).actions).toEqual([[{ do: 'type', text: 'Ann' }]]);
  });

  test.each([
    '#clientSecret',
    '#client_secret',
    '#SECRET_KEY',
    '#secretkey',
    '#accesstoken',
    '#newpassword2',
    '#PINCode',
    '#sessionId',
    '#cardNumber',
  ])('%s is a secret', (field) => {
    expect(imported(change('Ann', field)).actions).toEqual([[{ do: 'type', text: 'REDACTED' }]]);
  });

  const HIDDEN = 'hunter2hunter2hunter2';
  const JWT = `eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.${HIDDEN}`;

  test.each([
    ['/home;jsessionid=hunter?jwt=hunter&auth=hunter&sig=hunter&tab=people', '/home?tab=people'],
    ['/a;v=2;JSESSIONID=hunter/b', '/a;v=2/b'],
    ['/(S(hunter))/cart', '/cart'],
    ['/?PHPSESSID=hunter&sid=hunter&session_id=hunter&q=a%20b,c', '/?q=a%20b,c'],
    ['/f?X-Amz-Credential=hunter&X-Amz-Signature=hunter&X-Amz-Security-Token=hunter&v=1', '/f?v=1'],
    ['/f?AWSAccessKeyId=hunter&Signature=hunter', '/f'],
    ['/f?sp=r&sig=hunter%3D', '/f?sp=r'],
    [`/back?code=${HIDDEN}&state=${HIDDEN}`, '/back'],
    [`/?t=${JWT}&${JWT}&a=1`, '/?a=1'],
    [`/?next=${encodeURIComponent('/a?token=hunter')}&a=1`, '/?a=1'],
    ['/#/inbox?tab=2&authToken=hunter', '/#/inbox?tab=2'],
    ['/#access_token=hunter&view=map', '/#view=map'],
    [`/invite/${JWT}/accept`, '/invite/REDACTED/accept'],
    [`/#/reset-password/${HIDDEN}`, '/#/reset-password/REDACTED'],
  ])('%s loses its secrets, with a warning that does not repeat them', (path, kept) => {
    // A page with no title of its own has its address for one.
    const { file, warnings } = imported({
      ...navigate(SITE + path),
      ...loads(SITE + path, `shop.example${path}`),
    });
    expect(file.steps[0].url).toBe(kept);
    expect(warnings).toEqual([expect.stringContaining('taken out of its address')]);
    expect(JSON.stringify([file, warnings])).not.toMatch(/hunter|eyJ/);
  });

  test.each([
    '/?author=ann&keyword=a+b&passenger=2&secretary=jo&design=1&side=left&session_type=yoga',
    '/?code=DE&state=open&key=name&flag#top',
    '/orders/3f2b8c1e-55aa-4c1d-9e0f-1234567890ab?id=3f2b8c1e55aa4c1d9e0f',
    '/auth/login?q=100%',
  ])('%s is kept whole', (path) => {
    const { steps, warnings } = imported(navigate(SITE + path));
    expect([steps[0].url, warnings]).toEqual([path, []]);
  });

  test('a token is known in a selector and in typed text too', () => {
    const { file, warnings } = imported(click('a[href="/f?sig=hunter"]', '#file'), change(JWT, '#note'));
    expect(file.steps[0].target).toBe('#file');
    expect(JSON.stringify([file, warnings])).not.toContain('hunter');
    expect(warnings).toHaveLength(2);
  });
});

test.each([
  [{ ...click('#b'), button: 'secondary' }, 'left out'],
  [{ ...click('#b'), target: 'https://popup.example/' }, 'another tab'],
  [{ ...click('#b'), duration: 900 }, 'plain click'],
  [click('#1'), 'no usable selector'],
  [click('aria/a >>> b', '#b'), 'the others remain'],
  [waitFor({ visible: false }), 'left out'],
  [waitFor({ count: 0, operator: '==' }), 'left out'],
  [waitFor({ count: 3 }), 'not for its count'],
  [navigate('javascript:go()'), 'only http(s)'],
])('%j is warned of', (step, words) => {
  expect(imported(click('#a'), step).warnings).toEqual([expect.stringContaining(words)]);
});

test('warnings go to the console by default, one for an unknown type too', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  fromRecording(JSON.stringify({ title: '', steps: [click('#a'), { type: 'drag' }] }));
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"drag"')]]);
});

test.each([
  { type: 'click' },
  { ...change('', '#a'), value: 1 },
  { type: 'navigate' },
  { ...click('#a'), frame: ['0'] },
  {},
  null,
])("%j is refused, as the format's own parser does", (step) => {
  const recording = { title: '', steps: [step] };
  expect(() => parse(recording)).toThrow();
  expect(() => fromRecording(JSON.stringify(recording))).toThrow(
    /^The recording has 1 fault:\n {2}steps\[0\].*line 1/,
  );
});

test('a recording with nothing to play is refused', () => {
  expect(() => fromRecording({ title: '', steps: [] })).toThrow('No step can be played');
});

test('any recording gives a file that the parser accepts', () => {
  const words = fc.string({ unit: 'grapheme', maxLength: 6 });
  const selector = fc.oneof(
    fc.constantFrom('#a', '#pin', 'select', 'text/a'),
    fc.string(),
    words.map((name) => `aria/${name}`),
  );
  const step = fc.oneof(
    fc.constantFrom(...Object.values(PLAYED), ...Object.values(LEFT_OUT)),
    fc
      .array(fc.array(selector, { maxLength: 2 }), { minLength: 1, maxLength: 3 })
      .map((paths) => click(...paths)),
    fc.tuple(words, selector).map((parts) => change(...parts)),
    fc.oneof(fc.webUrl(), fc.string()).map(navigate),
  );
  fc.assert(
    fc.property(fc.array(step), (steps) => void imported(click('#a'), steps)),
    { seed: 1, numRuns: 200 },
  );
});

describe('a card number is known by its value', () => {
  const groups = ['5555', '5555', '5555', '4444'];

  test.for([
    ['in groups', [change('4111 1111 1111 1111', '#number')]],
    ['run together', [change('4012888888881881', '#f2')]],
    ['with dashes', [change('3782-822463-10005', '#f2')]],
    ['in wide digits', [change('４１１１ １１１１ １１１１ １１１１', '#f2')]],
    ['in a sentence', [change('Order 7731 6011 1111 1111 1117 123, thanks', '#note')]],
    ['a field for each group', groups.map((group, at) => change(group, `#box${at}`))],
    ['key by key', [click('#masked'), ...[...groups.join('')].flatMap(press)]],
    ['in two goes', [change('4111 1111 11', '#f2'), click('#help'), change('4111 1111 1111 1111', '#f2')]],
    [
      'and then shown',
      [
        change('4242424242424242', '#f2'),
        click('aria/Pay with 4242 4242 4242 4242', 'text/4242424242424242', '#pay'),
      ],
    ],
  ])('%s', ([, steps]) => {
    const { file, warnings } = imported(steps);
    expect(JSON.stringify(file).normalize('NFKC')).not.toMatch(/\d{3}|"key"/);
    expect(warnings.join()).toMatch(/card number|secret/);
  });

  test.for(['4111 1111 1111 1112', '+49 170 1234 5678', '1700000000004', '2024-05-06 12:30:45', '1042'])(
    '%s is none',
    (text) => {
      expect(imported(change(text, '#number'))).toMatchObject({
        actions: [[{ do: 'type', text }]],
        warnings: [],
      });
    },
  );
});

test('a key that has no name in a tour is left out, with a warning', () => {
  const { actions, warnings } = imported(click('#b'), press('IntlRo'), press('Enter'));
  expect(actions).toEqual([[{ do: 'click' }, { do: 'press', key: 'Enter' }]]);
  expect(warnings).toEqual([expect.stringContaining('"IntlRo" is no key')]);
});
