// Builds the package into dist/, and the site into .site/.
import { execFileSync } from 'node:child_process';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { buildCommand } from './scripts/build-command.mjs';
import { buildSite } from './scripts/build-site.mjs';
import { cssAsText } from './scripts/css-as-text.mjs';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));

const manifest = JSON.parse(await readFile('package.json', 'utf8'));
/** The source of each module that package.json exports. */
const entries = Object.values(manifest.exports).flatMap(
  (entry) => entry.default?.replace(/^\.\/dist(.*)\.js$/, 'lib$1.ts') ?? [],
);

const shared = { bundle: true, sourcemap: true, target: 'es2022', plugins: [cssAsText], logLevel: 'warning' };

/** Writes the tour file's JSON Schema, from the definition that the parser runs. */
async function writeSchema() {
  const { outputFiles } = await build({
    entryPoints: ['lib/format/json-schema.ts'],
    bundle: true,
    format: 'esm',
    write: false,
  });
  const { jsonSchema } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  await writeFile('dist/schema.json', `${JSON.stringify(jsonSchema, null, 2)}\n`);
}

await rm('dist', { recursive: true, force: true });
await Promise.all([
  build({
    ...shared,
    entryPoints: entries,
    outbase: 'lib',
    outdir: 'dist',
    format: 'esm',
    splitting: true,
    chunkNames: 'chunks/[hash]',
    packages: 'external',
  }),
  build({
    ...shared,
    entryPoints: ['lib/global.ts'],
    outfile: 'dist/footlight.global.js',
    globalName: 'Footlight',
    minify: true,
  }),
  buildCommand('dist/cli'),
  buildSite(),
]);
await writeSchema();
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly'], {
  stdio: 'inherit',
});
