import { test as base, expect, inject } from 'vitest';
import { toBeNear } from '../../support/boxes.js';
import { startServer } from '../../support/server.js';
import { chromium } from '../adapters/chromium.js';
import { firefox } from '../adapters/firefox.js';
import { webkit } from '../adapters/webkit.js';
import { Person } from './person.js';
import { installProbe } from './probe.js';

export { describe, expect } from 'vitest';

expect.extend({ toBeNear });

const perWorker = (open) => [
  // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern
  async ({}, use) => {
    const resource = await open();
    await use(resource);
    await resource.close();
  },
  { scope: 'worker' },
];

async function startEngine() {
  const engine = await { chromium, firefox, webkit }[inject('engine')]();
  console.log(`Testing in ${inject('engine')} ${engine.version}`);
  return engine;
}

/**
 * A test for every engine. `visit` takes a file of spec/pages/, or HTML and its response headers, and returns
 * a Person at that page. An uncaught error or a violation of the page's policy fails the test.
 */
export const test = base.extend({
  engine: perWorker(startEngine),
  server: perWorker(startServer),
  visit: async ({ engine, server }, use) => {
    const person = new Person(engine);
    await use(async (where, headers) => {
      await engine.goTo(where.includes('<') ? server.host(where, headers) : `${server.origin}/${where}`);
      await person.resize({ width: 1000, height: 700 });
      await person.run(installProbe);
      return person;
    });
    expect(await person.run(() => faults), 'errors in the page').toEqual([]);
  },
});
