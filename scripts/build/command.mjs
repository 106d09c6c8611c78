import { chmod, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { cssAsText } from './css-as-text.mjs';

/** The script that copies a page. */
export const COPIER = { entryPoints: ['lib/cli/in-page/copier.ts'], globalName: 'copier', minify: true };

/** The licences of packages that are bundled, and so not installed with their own. */
async function noticesOf(names) {
  const notice = async (name) => `/*! ${name}\n${await readFile(`node_modules/${name}/LICENSE`, 'utf8')}*/`;
  return (await Promise.all(names.map(notice))).join('\n');
}

/** Builds the `footlight` command into a folder: main.js; agent.js and editor.js, for the app's pages; and viewer.js, for demo.html. */
export async function buildCommand(outdir) {
  const shared = { bundle: true, target: 'es2022', plugins: [cssAsText], logLevel: 'warning' };
  const main = join(outdir, 'main.js');
  await Promise.all([
    build({
      ...shared,
      entryPoints: ['lib/cli/main.ts'],
      outfile: main,
      format: 'esm',
      platform: 'node',
      packages: 'external',
      sourcemap: true,
    }),
    build({
      ...shared,
      entryPoints: {
        agent: 'lib/cli/in-page/index.ts',
        editor: 'lib/cli/in-page/editor.ts',
        viewer: 'lib/viewer/index.ts',
      },
      outdir,
      minify: true,
    }),
    build({
      ...shared,
      ...COPIER,
      banner: { js: await noticesOf(['css-tree', 'source-map-js']) },
      outfile: join(outdir, 'copier.js'),
    }),
  ]);
  await chmod(main, 0o755);
}
