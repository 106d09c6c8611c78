import { describe, expect, test } from 'vitest';
import { decideStart } from '../../lib/tour/decide-start.js';
import { resumeHere } from '../../lib/tour/run/resume-here.js';

const progress = { step: 'b', history: ['a'], done: ['a'], skipped: [] };
const HERE = { stored: { progress, here: progress } };
const ELSEWHERE = { stored: { progress, here: undefined } };

test.for([
  ['start', {}, 'fresh'],
  ['start', { ...HERE, isSeen: true }, 'fresh'],
  ['start', { ...HERE, isRepeatStart: true }, 'resume'],
  ['start', { ...HERE, isRepeatStart: true, isActive: true }, 'refuse'],
  ['start', { ...ELSEWHERE, isRepeatStart: true }, 'refuse'],
  ['start', { ...ELSEWHERE, prefersStoredRun: true }, 'resume'],
  ['once', {}, 'fresh'],
  ['once', { isSeen: true }, 'refuse'],
  ['once', HERE, 'resume'],
  ['once', ELSEWHERE, 'refuse'],
  ['resume', {}, 'refuse'],
  ['resume', { ...HERE, isSeen: true }, 'resume'],
  ['resume', ELSEWHERE, 'refuse'],
  ['catchUp', { ...HERE, isRepeatStart: true, isActive: true }, 'resume'],
])('%s with %j comes to %s', ([kind, facts, decision]) => {
  expect(decideStart({ kind, ...facts }).kind).toBe(decision);
});

describe('a stored run', () => {
  const onPageOf = (here, { wasShown = true, namesPage = true } = {}) =>
    resumeHere(progress, ['a', 'b', 'c', 'd'], (step) => ({
      page: step === here ? 'here' : 'elsewhere',
      wasShown,
      namesPage,
    }));

  test('goes on at its step, the next one, or an earlier one that was shown', () => {
    expect(onPageOf('b')).toBe(progress);
    expect(onPageOf('c')).toMatchObject({ step: 'c', history: ['a', 'b'] });
    expect(onPageOf('a')).toMatchObject({ step: 'a', history: [] });
  });

  test('stays away from any other page, unless its step names none', () => {
    expect(onPageOf('d')).toBeUndefined();
    expect(onPageOf('a', { wasShown: false })).toBeUndefined();
    expect(onPageOf('d', { namesPage: false })).toBe(progress);
  });
});
