import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['spec/**/*.{test,spec}.ts'],
    // These need more to be installed: `npm run test:engines` and `npm run test:libraries`.
    exclude: [
      '**/node_modules/**',
      'spec/engines/**',
      ...(process.env.LIBRARIES ? [] : ['spec/libraries/**']),
    ],
    // A worker keeps its Chromium from one file to the next.
    isolate: false,
    maxWorkers: 2,
    // Tests wait on conditions, so long limits cost nothing until one fails.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 10_000, interval: 30 } },
  },
});
