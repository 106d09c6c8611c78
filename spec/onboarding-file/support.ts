import { readFileSync } from 'node:fs';
import { onTestFinished, vi } from 'vitest';
import { loadOnboarding } from '../../lib/onboarding/file/load.js';

export const ADDRESS = 'https://app.example/tours/onboarding.json';

export const EVERY_FIELD = readFileSync(
  new URL('../released/onboarding-1/onboarding.json', import.meta.url),
  'utf8',
);

/** What most products write, with every field that the light reader knows. */
export const EVERYDAY = {
  $schema: './schema.json',
  version: 1,
  fallbackLocale: 'en',
  gap: 500,
  tours: [
    {
      id: 'welcome',
      title: { en: 'Welcome', de: 'Größe 😀' },
      tour: 'welcome.json',
      revision: 2,
      auto: false,
    },
    {
      id: 'orders',
      title: 'Orders, "all" // of them: [1,]',
      tour: '/orders.json?v=2',
      audience: { role: { $in: ['admin'] }, $or: [{ signedUp: { $lt: '2026-12-01' } }, { seats: 1 }] },
      route: '/orders/:id',
      target: 'main > .list [data-tour="a b"]',
      event: 'sold',
      after: ['welcome'],
      from: '2026-01-01',
      until: '2030-01-01T12:00Z',
    },
  ],
  hints: [
    { id: 'export', target: ['#export', 'text/Export'], title: 'Export', body: { en: 'As CSV.' }, url: '/a' },
    { id: 'more', target: '#more', tour: 'orders', only: ['find'], route: '#/more' },
  ],
  checklist: {
    labels: { title: { de: 'Los' }, done: 'ok' },
    open: false,
    tasks: [
      { id: 'look', title: 'Look', body: 'Around', tour: 'welcome' },
      { id: 'sell', title: { en: 'Sell' }, doneOn: 'sold', audience: { role: 'admin' } },
    ],
  },
};

export const bytesOf = (file) =>
  Uint8Array.from(
    Buffer.from(typeof file === 'string' || Buffer.isBuffer(file) ? file : JSON.stringify(file)),
  ).buffer;

/** Loads a file from a server that answers with it. */
export function load(file, options, init) {
  onTestFinished(() => void vi.unstubAllGlobals());
  vi.stubGlobal('fetch', async () => new Response(bytesOf(file), init));
  return loadOnboarding(ADDRESS, options);
}

export const pathsIn = (value) =>
  value && typeof value === 'object'
    ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((rest) => [key, ...rest])])
    : [];

/** A copy of a file with another value at a path. */
export function changed(file, path, value) {
  const copy = structuredClone(file);
  path.slice(0, -1).reduce((holder, key) => holder[key], copy)[path.at(-1)] = value;
  return copy;
}
