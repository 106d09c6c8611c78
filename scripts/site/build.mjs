// Builds site/ into static files that work from any folder of any host.
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { cssAsText } from '../build/css-as-text.mjs';
import { galleryPages } from './gallery.mjs';
import { fillIn } from './layout.mjs';
import { manualFiles } from './manual.mjs';

const root = fileURLToPath(new URL('../..', import.meta.url));
const pages = join(root, 'site/pages');

/** Where the source of each served folder is. The first that fits an address holds it. */
const FOLDERS = [
  { served: 'frame/', source: join(root, 'site/sample-app/frame') },
  { served: '', source: pages },
];

/** Files that reach the output only through a bundle, or not at all. */
const SOURCE_ONLY = /(\.ts|\.sh|\.css|\.part\.html|\.tour\.json|^examples\.json)$/;
/** A page's own scripts and style sheets. Only real tags match, so escaped code samples are left alone. */
const ENTRY = /(<(?:script|link)\b[^>]*?\b(?:src|href)=")([^":]+\.(?:ts|css))"/g;

/** Lets the site import Footlight by the names its users write. */
const footlightFromSource = {
  name: 'footlight-from-source',
  setup(bundler) {
    bundler.onResolve({ filter: /^footlight(\/[\w-]+)?$/ }, ({ path }) => ({
      path: join(root, 'lib', path.split('/')[1] ?? '', 'index.ts'),
    }));
  },
};

function sourceOf(path) {
  const { served, source } = FOLDERS.find((folder) => path.startsWith(folder.served));
  return join(source, path.slice(served.length));
}

/** The pages and assets that one of `FOLDERS` holds ready-made, as `{ path, contents }`. */
async function writtenFiles({ served, source }) {
  const found = await readdir(source, { recursive: true, withFileTypes: true });
  const wanted = found.filter((file) => file.isFile() && !SOURCE_ONLY.test(file.name));
  return Promise.all(
    wanted.map(async (file) => {
      // Node before 20.12 calls it `path`.
      const from = join(file.parentPath ?? file.path, file.name);
      return { path: served + relative(source, from).replaceAll(sep, '/'), contents: await readFile(from) };
    }),
  );
}

/**
 * Writes the pages and assets of site/, the gallery and the manual, and bundles the .ts and .css files that
 * the pages link. A `*.part.html` file is not a page: a script imports it as text.
 * @param {string} outdir Absolute, or relative to the repository. It is emptied first.
 */
export async function buildSite(outdir = '.site') {
  const output = resolve(root, outdir);
  await rm(output, { recursive: true, force: true });

  const entries = new Set();
  const finishPage = (path, html) =>
    fillIn(html, path, pages).replace(ENTRY, (_, tag, link) => {
      entries.add(posix.join(posix.dirname(path), link));
      return `${tag}${link.replace(/\.ts$/, '.js')}"`;
    });

  const files = await Promise.all([...FOLDERS.map(writtenFiles), galleryPages(pages), manualFiles(root)]);
  for (const { path, contents } of files.flat()) {
    await mkdir(dirname(join(output, path)), { recursive: true });
    await writeFile(
      join(output, path),
      path.endsWith('.html') ? finishPage(path, String(contents)) : contents,
    );
  }

  await build({
    entryPoints: [...entries].map((path) => ({ in: sourceOf(path), out: path.replace(/\.\w+$/, '') })),
    outdir: output,
    bundle: true,
    format: 'esm',
    splitting: true,
    chunkNames: 'chunks/[hash]',
    target: 'es2022',
    minify: true,
    sourcemap: true,
    loader: { '.html': 'text', '.tour.json': 'text', '.svg': 'dataurl' },
    plugins: [footlightFromSource, cssAsText],
    logLevel: 'warning',
  });
}
