// Fetches the releases that the pairs name, and serves each with no outside network.
// Their dependencies are many and mostly unused, so each package is unpacked alone and nothing in it is run.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, readFile, rename, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { readStatic, send } from '../../scripts/site/static-files.mjs';
import { cache, folderOf } from './fetched.mjs';

const run = promisify(execFile);
const here = fileURLToPath(new URL('.', import.meta.url));

const HTML = 'text/html; charset=utf-8';
const POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:";

/**
 * How to serve each release, by `name@version`, from the pairs' folders and from releases/, which has those that pairs share.
 * `root` is the folder of the package that holds its pages. `ownPages` is a folder here that is laid over it.
 * `copies` says which package, and which folder of it, stands in for a path that the tarball lacks or for a CDN.
 * `links` replaces the addresses and tags that `copies` cannot. `index` is the page of a package that ships none.
 * `answers` stands in for an app's server: by path, a string of HTML or a value to send as JSON.
 * `routes` says which of the package's templates is the page at a path.
 */
const RELEASES = {};
for (const folder of ['releases', 'pairs'])
  for (const name of await readdir(join(here, folder), { recursive: true }))
    if (name.endsWith('.mjs'))
      Object.assign(RELEASES, (await import(pathToFileURL(join(here, folder, name)))).releases);

/** The hash of each package's tarball. */
const integrity = JSON.parse(await readFile(join(here, 'integrity.json'), 'utf8'));

async function fetchPackage(spec) {
  await mkdir(cache, { recursive: true });
  // Unpacked aside and then moved, so that an interrupted fetch leaves no half of a package.
  const cwd = await mkdtemp(join(cache, 'fetching-'));
  try {
    // On Windows npm is a .cmd. The prefix keeps npm from taking a folder above for its project.
    await run(`npm pack ${spec} --prefix . --ignore-scripts --loglevel=error`, { shell: true, cwd });
    const tarball = (await readdir(cwd)).find((name) => name.endsWith('.tgz'));
    const bytes = await readFile(join(cwd, tarball));
    const hash = `sha512-${createHash('sha512').update(bytes).digest('base64')}`;
    if (hash !== integrity[spec])
      throw new Error(`${spec} has the hash ${hash}, not the one that is noted in integrity.json.`);
    await mkdir(join(cwd, 'package'));
    await run('tar', ['-xzf', tarball, '-C', 'package', '--strip-components=1'], { cwd });
    await rename(join(cwd, 'package'), folderOf(spec)).catch((error) => {
      // Another run may have got there first.
      if (!existsSync(folderOf(spec))) throw error;
    });
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
}

const packagesOf = (release) => [
  release,
  ...Object.values(RELEASES[release].copies ?? {}).map(([spec]) => spec),
];

/** Fetches the packages that some pairs need, and that are not here yet. */
export async function fetchReleases(pairs) {
  const needed = new Set(pairs.flatMap(({ before, after }) => [before, after]).flatMap(packagesOf));
  const missing = [...needed].filter((spec) => !existsSync(folderOf(spec)));
  if (missing.length) console.error(`Fetching ${missing.length} packages for the repair benchmark…`);
  const fetchRest = async () => {
    while (missing.length) await fetchPackage(missing.shift());
  };
  await Promise.all([fetchRest(), fetchRest(), fetchRest()]);
}

const localPath = (address) => address.replace('https://', '/cdn/');

async function find(release, pathname) {
  const {
    root = '',
    ownPages,
    copies = {},
    links = {},
    index,
    answers = {},
    routes = {},
  } = RELEASES[release];
  if (index && pathname === '/index.html') return { type: HTML, body: index };
  const answer = answers[pathname];
  if (typeof answer === 'string') return { type: HTML, body: answer };
  if (answer) return { type: 'application/json', body: JSON.stringify(answer) };
  for (const [address, [spec, folder = '']] of Object.entries(copies)) {
    const prefix = localPath(address);
    if (pathname.startsWith(prefix)) {
      const read = (name) => readStatic(join(folderOf(spec), folder), name.slice(prefix.length));
      // A CDN makes the minified files that a package lacks.
      return (await read(pathname)) ?? read(pathname.replace('.min.', '.'));
    }
  }
  const file =
    (ownPages && (await readStatic(join(here, ownPages), pathname))) ??
    (await readStatic(join(folderOf(release), root), routes[pathname] ?? pathname));
  if (!file || (file.type !== HTML && !routes[pathname])) return file;
  let body = String(file.body);
  for (const address of Object.keys(copies)) body = body.replaceAll(address, localPath(address));
  for (const [from, to] of Object.entries(links)) body = body.replaceAll(from, to);
  return { type: HTML, body };
}

/** Serves one release, such as "admin-lte@2.4.18", on 127.0.0.1. */
export async function serve(release) {
  if (!Object.hasOwn(RELEASES, release)) throw new Error(`The benchmark has no release ${release}.`);
  if (!existsSync(folderOf(release))) throw new Error(`${release} is not here. Call fetchReleases() first.`);
  const server = createServer(async (request, response) => {
    const file = await find(release, request.url.split('?')[0]);
    send(response, file && { ...file, headers: { 'content-security-policy': POLICY } });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
