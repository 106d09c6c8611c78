import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { modules } from '../../scripts/build/entries.mjs';
import { run, scratchFolder } from '../support/scratch.js';
import { root } from '../support/server.js';

test.for([
  ['esm', 'main.mjs'],
  ['cjs', 'main.cjs'],
])('every entry loads when esbuild bundles it for Node, as %s', async ([format, name]) => {
  const folder = await scratchFolder();
  const contents = `${modules.map(({ file }, at) => `import * as entry${at} from '${file}'; globalThis.kept = entry${at};`).join('\n')}
    import { parseTour } from './dist/format/index.js';
    console.log(parseTour(Buffer.from('{ "steps": [{ "title": "Read" }], } // a comment')).steps[0].title);`;
  await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    platform: 'node',
    format,
    logLevel: 'error',
    outfile: join(folder, name),
  });
  expect(await run(folder, process.execPath, name)).toBe('Read');
});
