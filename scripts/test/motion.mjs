// `npm run test:motion`: the tests of what a tour draws, with animation on. Arguments go to vitest.
process.env.MOTION = '1';
process.argv.push('spec/tour', 'spec/hard-pages');
await import('./run.mjs');
