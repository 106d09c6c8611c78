import { defineConfig } from 'vitest/config';
import base from './vitest.config.mjs';

const project = (engine) => ({
  test: {
    ...base.test,
    name: engine,
    include: ['spec/engines/*.test.ts'],
    exclude: [],
    provide: { engine },
    // One worker, so an engine starts once for all the files.
    maxWorkers: 1,
  },
});

export default defineConfig({ test: { projects: ['chromium', 'firefox', 'webkit'].map(project) } });
