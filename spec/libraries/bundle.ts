import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { build } from 'esbuild';

/** An app's script and style sheet. They are kept beside the packages, until an app or the lockfile changes. */
export async function bundleApp(entry) {
  const folder = dirname(dirname(entry));
  if (!existsSync(join(folder, 'node_modules'))) {
    throw new Error('The component libraries are not installed. `npm run test:libraries` installs them.');
  }
  const sources = readdirSync(dirname(entry), { recursive: true }).filter((name) => /\.jsx?$/.test(name));
  const inputs = [...sources.map((name) => join(dirname(entry), name)), join(folder, 'package-lock.json')];
  const hash = createHash('sha1')
    .update(inputs.map((path) => readFileSync(path, 'utf8')).join())
    .digest('hex');
  const cached = join(folder, 'node_modules/.cache', `${basename(entry)}-${hash}.json`);
  if (existsSync(cached)) return JSON.parse(readFileSync(cached, 'utf8'));

  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    outdir: 'memory',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'silent',
  });
  const textOf = (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
  const bundle = { script: textOf('.js'), style: textOf('.css') };
  mkdirSync(dirname(cached), { recursive: true });
  // The other worker may be reading it.
  writeFileSync(`${cached}.${process.pid}`, JSON.stringify(bundle));
  renameSync(`${cached}.${process.pid}`, cached);
  return bundle;
}
