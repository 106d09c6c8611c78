// `npm run api`: rewrites the record of the public API.
import { writeFile } from 'node:fs/promises';
import { relative } from 'node:path';
import { describeApi, RECORD } from './record.mjs';

await writeFile(RECORD, await describeApi());
console.log(`Wrote ${relative('.', RECORD)}. A removed or changed line in its diff may break users.`);
