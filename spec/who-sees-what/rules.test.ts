import { describe, expect, test } from 'vitest';
import { unmetBy } from '../../lib/onboarding/audience.js';
import { createOnboarding } from '../../lib/onboarding/index.js';
import { judge } from '../../lib/onboarding/rules.js';

const tour = { steps: [{ title: 'A' }] };

const factsWith = (changes) => ({
  user: { id: 1, role: 'admin' },
  page: new URL('https://app.test/orders/7?sort=name'),
  now: new Date(2026, 5, 15, 12).getTime(),
  past: new Map(),
  tracked: new Set(),
  inSight: () => false,
  failed: new Set(),
  ...changes,
});

const pastOf = (past) => ({ past: new Map(Object.entries(past)) });

describe('the rules', () => {
  test('give the first that fails, in the order of the manual', () => {
    const entry = {
      id: 'a',
      auto: false,
      from: '2027-01-01',
      audience: { role: 'x' },
      after: ['b'],
      route: '/x',
      target: '#x',
      event: 'x',
    };
    const past = { outcome: 'completed', snoozedUntil: Infinity };
    const facts = factsWith({ ...pastOf({ a: past }), user: null, pause: 'Not now.' });
    const mends = [
      ['user', () => (facts.user = { id: 1 })],
      ['seen', () => delete past.outcome],
      ['snoozed', () => (past.snoozedUntil = facts.now)],
      ['auto', () => delete entry.auto],
      ['dates', () => (entry.from = '2026-06-15')],
      ['audience', () => (facts.user.role = 'x')],
      ['after', () => facts.past.set('b', { outcome: 'dismissed' })],
      ['route', () => (entry.route = '/orders/:id')],
      ['target', () => (facts.inSight = () => true)],
      ['event', () => facts.tracked.add('x')],
      ['waiting', () => delete facts.pause],
    ];
    for (const [reason, mend] of mends) {
      expect(judge([entry], facts).get('a')).toMatchObject({ due: false, reason });
      mend();
    }
    expect(judge([entry], facts).get('a')).toEqual({ due: true, message: 'It is due.' });
  });

  test.for([
    ['the first of the list', [{}, {}], {}, 'a'],
    [
      'a run under way, on any route',
      [{}, { route: '/x', auto: false }],
      pastOf({ b: { isUnderWay: true } }),
      'b',
    ],
    [
      'no run for a user who has left its audience',
      [{ audience: { role: 'x' } }, {}],
      pastOf({ a: { isUnderWay: true } }),
      'b',
    ],
    ['the one after a failure', [{}, {}], { failed: new Set(['a']) }, 'b'],
    ['none whose record is unknown', [{}, {}], pastOf({ a: { isUnreadable: true } }), 'b'],
    ['the one on screen', [{}, {}], { showing: 'b' }, 'b'],
    ['one on its last day', [{ until: '2026-06-14' }, { until: '2026-06-15' }], {}, 'b'],
  ])('make due only %s', ([, rules, facts, id]) => {
    const verdicts = judge(
      [
        { id: 'a', ...rules[0] },
        { id: 'b', ...rules[1] },
      ],
      factsWith(facts),
    );
    expect([...verdicts.keys()].filter((key) => verdicts.get(key).due)).toEqual([id]);
  });

  test.for([
    [(user) => user.team.size, 'size'],
    [async () => false, 'must answer at once'],
  ])('let nobody in by a function that throws or is async', ([audience, words]) => {
    const errors = [];
    const facts = factsWith({ report: (error) => errors.push(error.message) });
    expect(judge([{ id: 'a', audience }], facts).get('a').reason).toBe('audience');
    expect(errors).toEqual([expect.stringContaining(words)]);
  });
});

const USER = {
  role: 'admin',
  seats: 5,
  tags: ['beta', 'eu'],
  team: { plan: 'pro' },
  signedUp: '2026-03-01T10:00:00Z',
  left: null,
};

test.for([
  [{ role: 'admin', seats: 5 }, true],
  [{ seats: '5' }, false],
  [{ tags: 'beta' }, true],
  [{ tags: { $nin: ['eu'] } }, false],
  [{ 'team.plan': { $in: ['pro', 'max'] } }, true],
  [{ seats: { $gt: 4, $lte: 5 } }, true],
  [{ seats: { $lt: '9' } }, false],
  [{ seats: { $not: { $gte: 5 } } }, false],
  [{ signedUp: { $lt: '2026-12-01' } }, true],
  [{ signedUp: { $gt: '2026-03-01T11:00:00+02:00' } }, true],
  [{ age: { $lt: 5 } }, false],
  [{ age: { $ne: 5 } }, true],
  [{ age: null, left: { $exists: true } }, true],
  [{ constructor: { $exists: true } }, false],
  [{ $or: [{ role: 'x' }, { $and: [{ seats: 5 }, { $not: { role: 'x' } }] }] }, true],
])('the audience %j gives %s', ([audience, fits]) => {
  expect(unmetBy(USER, audience) === undefined).toBe(fits);
});

test.for([
  [
    { tours: [{ id: 'a', tour, audience: { seats: { $gtt: 1 } } }] },
    'tours[0].audience.seats.$gtt: Unknown operator',
  ],
  [{ tours: [{ id: 'a', tour, audience: { role: undefined } }] }, 'tours[0].audience.role: It must be'],
  [{ tours: [{ id: 'a', tour, after: ['b'] }] }, 'no tour with the id "b"'],
  [
    {
      tours: [
        { id: 'a', tour, after: ['b'] },
        { id: 'b', tour, after: ['a'] },
      ],
    },
    '"a" after "b" after "a"',
  ],
  [
    {
      tours: [
        { id: 'a', tour },
        { id: 'a', tour },
      ],
    },
    'used twice',
  ],
  [{ tours: [{ id: 'a', tour, from: '2026-02-30' }] }, 'an ISO date'],
  [{ tours: [{ id: 'a', tour, rout: '/' }] }, 'Unknown field "rout"'],
  [{ user: 'u42' }, 'an object with an "id"'],
  [{ user: { id: '' } }, 'an object with an "id"'],
  [undefined, 'options: It must be an object'],
])('the options %j are refused', ([options, words]) => {
  expect(() => createOnboarding(options)).toThrow(words);
});

test('on a server, every member can be called, and nothing is touched', async () => {
  const touched = [];
  const storage = { getItem: (key) => touched.push(key) };
  const onboarding = createOnboarding({ storage, tours: [{ id: 'a', tour: () => touched.push('tour') }] });
  onboarding.identify({ id: 1 });
  onboarding.track('x');
  await onboarding.reset();
  expect(await onboarding.start('a')).toBe(false);
  expect(await onboarding.explain('a')).toEqual({
    due: false,
    reason: 'waiting',
    message: 'There is no page.',
  });
  await expect(onboarding.start('b')).rejects.toThrow('there is no tour "b"');
  expect([...onboarding.state.tours, ...touched]).toEqual([]);
  onboarding.destroy();
});
