import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { cssAsText } from '../scripts/build/css-as-text.mjs';

async function outputs(name, options) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`entrants/${name}.mjs`, import.meta.url))],
    bundle: true,
    minify: true,
    write: false,
    outdir: 'memory',
    plugins: [cssAsText],
    logLevel: 'error',
    ...options,
  });
  const textOf = (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
  return { script: textOf('.js'), style: textOf('.css') };
}

/** An entrant's script and style sheet, and their gzipped size without React, which its users have anyway. */
export async function bundle(name) {
  const shipped = await outputs(name, { format: 'esm', external: ['react', 'react-dom'] });
  const bytes = Object.values(shipped).reduce((sum, text) => sum + (text && gzipSync(text).length), 0);
  return { ...(await outputs(name)), bytes: Number(bytes) };
}
