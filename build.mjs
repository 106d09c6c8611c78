// Builds the package into dist/, and the site into .site/.
import { rm, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { buildCommand } from './scripts/build/command.mjs';
import { cssAsText } from './scripts/build/css-as-text.mjs';
import { elementsManifest } from './scripts/build/elements-manifest.mjs';
import { modules, scriptTags } from './scripts/build/entries.mjs';
import { buildTag } from './scripts/build/tag.mjs';
import { buildTypes } from './scripts/build/types.mjs';
import { withJsonReader } from './scripts/build/with-json-reader.mjs';
import { buildSite } from './scripts/site/build.mjs';
import { recordClickThrough } from './scripts/site/click-through.mjs';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));

const shared = { bundle: true, sourcemap: true, target: 'es2022', plugins: [cssAsText], logLevel: 'warning' };

const writeJson = (path, value) => writeFile(path, `${JSON.stringify(value, null, 2)}\n`);

/** Writes a file's JSON Schema, from the definition that its parser runs. */
async function writeSchema(source, path) {
  const { outputFiles } = await build({
    entryPoints: [source],
    bundle: true,
    format: 'esm',
    write: false,
  });
  const { jsonSchema } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  await writeJson(path, jsonSchema);
}

await rm('dist', { recursive: true, force: true });
await Promise.all([
  build({
    ...shared,
    entryPoints: [
      ...modules.map(({ source, file }) => ({ in: source, out: file.replace(/^\.\/dist\/|\.js$/g, '') })),
      // In a chunk of its own, the importer is dropped whole by the bundler of an app that only plays files.
      { in: 'lib/format/recorder/from-recording.ts', out: 'format/recorder' },
    ],
    outdir: 'dist',
    format: 'esm',
    splitting: true,
    chunkNames: 'chunks/[hash]',
    packages: 'external',
    plugins: [cssAsText, withJsonReader],
  }),
  ...scriptTags.map(({ source, file }) =>
    build({
      ...shared,
      entryPoints: [source],
      outfile: file,
      globalName: 'Footlight',
      // Loaded as a module, the script's `var` is not a global.
      footer: { js: 'globalThis.Footlight=Footlight;' },
      minify: true,
    }),
  ),
  buildTag('dist/tag'),
  buildTypes('dist/types'),
  buildCommand('dist/cli'),
  buildSite(),
]);
await writeSchema('lib/format/schema/json-schema.ts', 'dist/schema.json');
await writeSchema('lib/onboarding/file/json-schema.ts', 'dist/onboarding-schema.json');
await writeJson('dist/custom-elements.json', elementsManifest());
await recordClickThrough('.site', 'dist/cli/main.js');
