// `npm run test:libraries`: tours on real component libraries, Angular and React 18. Arguments go to vitest.
import { installApart } from '../setup/checkout.mjs';

installApart('spec/libraries');
process.env.LIBRARIES = '1';
if (!process.argv.some((argument) => argument.startsWith('spec/'))) process.argv.push('spec/libraries');
await import('./run.mjs');
