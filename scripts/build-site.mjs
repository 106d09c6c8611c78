// Builds site/ into static files that work from any folder of any host.
import { copyFile, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { cssAsText } from './css-as-text.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const source = join(root, 'site');

/** Files that reach the output only through a bundle, or not at all. */
const SOURCE_ONLY = /(\.ts|\.css|\.part\.html|tsconfig\.json)$/;
/** A page's own scripts and style sheets. Only real tags match, so escaped code samples are left alone. */
const ENTRY = /(<(?:script|link)\b[^>]*?\b(?:src|href)=")([^":]+\.(?:ts|css))"/g;

/** Lets the site import Footlight by the names its users write. */
const footlightFromSource = {
  name: 'footlight-from-source',
  setup(bundler) {
    bundler.onResolve({ filter: /^footlight(\/[\w-]+)?$/ }, ({ path }) => ({
      path: join(root, 'lib', path.split('/')[1] ?? 'tour', 'index.ts'),
    }));
  },
};

/** Writes a page with its scripts renamed to .js, and returns the files it needs bundled. */
async function copyPage(from, to) {
  const entries = [];
  const html = (await readFile(from, 'utf8')).replace(ENTRY, (_, tag, link) => {
    entries.push(resolve(dirname(from), link));
    return `${tag}${link.replace(/\.ts$/, '.js')}"`;
  });
  await writeFile(to, html);
  return entries;
}

/**
 * Copies every page and asset of site/, and bundles the .ts and .css files that the pages link.
 * A `*.part.html` file is not a page: a script imports it as text.
 * @param {string} outdir Absolute, or relative to the repository. It is emptied first.
 */
export async function buildSite(outdir = '.site') {
  const output = resolve(root, outdir);
  await rm(output, { recursive: true, force: true });

  const entries = new Set();
  for (const file of await readdir(source, { recursive: true, withFileTypes: true })) {
    if (!file.isFile() || SOURCE_ONLY.test(file.name)) continue;
    // Node before 20.12 calls it `path`.
    const from = join(file.parentPath ?? file.path, file.name);
    const to = join(output, relative(source, from));
    await mkdir(dirname(to), { recursive: true });
    if (file.name.endsWith('.html')) for (const entry of await copyPage(from, to)) entries.add(entry);
    else await copyFile(from, to);
  }

  await build({
    entryPoints: [...entries],
    outbase: source,
    outdir: output,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    sourcemap: true,
    loader: { '.html': 'text', '.svg': 'dataurl' },
    plugins: [footlightFromSource, cssAsText],
    logLevel: 'warning',
  });
}
