import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { SUITES } from './scripts/test/suites.mjs';

const files = readdirSync(new URL('spec', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .flatMap(({ name }) =>
    readdirSync(new URL(`spec/${name}`, import.meta.url)).map((file) => `spec/${name}/${file}`),
  )
  .filter((file) => file.endsWith('.test.ts'));

const projectOf = (name) => ({
  test: {
    name,
    include: files.filter(SUITES[name].takes),
    // A worker keeps its browser from one file to the next.
    isolate: false,
    // Tests wait on conditions, so long limits cost nothing until one fails.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 10_000, interval: 30 } },
    ...SUITES[name].options,
  },
});

export default defineConfig({
  test: {
    // Each worker's browser takes a core of its own.
    maxWorkers: Math.max(2, Math.floor(availableParallelism() / 2)),
    // The other suites need more to be installed, which scripts/test/run.mjs does.
    projects: (process.env.SUITES ?? 'quick,slow,motion').split(',').map(projectOf),
  },
});
