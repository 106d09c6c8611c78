// Finds the tour file that an address in an onboarding file names.
import { basename, dirname, join, relative, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { MAX_BYTES, TOO_BIG } from '../../../format/limits.js';
import { withoutSecrets } from '../../../shared/address-secrets.js';
import { type AppFlags, originsOf } from '../../browser/browser.js';
import { PATIENCE } from '../../browser/call.js';
import { reasonOf } from '../../failure.js';
import { readUpTo } from '../../files.js';
import { statOf } from '../../output/destination.js';

/** The folders whose files the usual frameworks serve at `/`. */
const WEB_ROOTS = ['public', 'static', 'wwwroot'];

const MOST_REDIRECTS = 5;

/** Where a tour file is. */
export interface NamedTour {
  /** Its path, or its address if it is fetched. */
  path: string;
  isFetched: boolean;
  read(): Promise<Buffer>;
}

/** The folders that may be served at `/`, nearest first. None is outside the project. */
async function rootsAbove(file: string): Promise<string[]> {
  const folders: string[] = [];
  for (let folder = dirname(resolve(file)); !folders.includes(folder); folder = dirname(folder)) {
    if (WEB_ROOTS.includes(basename(folder))) return [folder];
    folders.push(folder);
    if (folder === process.cwd() || (await statOf(join(folder, 'package.json')))) break;
  }
  return folders;
}

async function* limited(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new Error(TOO_BIG);
    yield chunk;
  }
}

/** Follows redirects itself, since one may lead to an origin that no flag names. */
async function download(address: URL, origins: string[], redirects = 0): Promise<Buffer> {
  if (!origins.includes(address.origin)) {
    const where = redirects ? `It redirects to ${address.origin}` : 'It is on another origin than --url';
    throw new Error(`${where}, so it was not fetched. To allow that, add: --allow-origin ${address.origin}`);
  }
  const response = await fetch(address, { redirect: 'manual', signal: AbortSignal.timeout(PATIENCE) }).catch(
    (thrown) => Promise.reject(new Error(`It could not be fetched (${reasonOf(thrown.cause ?? thrown)}).`)),
  );
  if (response.ok) return buffer(limited(response.body ?? new Blob().stream()));
  await response.body?.cancel();
  const next = response.headers.get('location');
  if (!next || redirects === MOST_REDIRECTS) throw new Error(`The server answered ${response.status}.`);
  return download(new URL(next, address), origins, redirects + 1);
}

/** The file that an address names from a folder or a file, with no query or escapes. */
function pathFrom(base: string, address: string): string {
  try {
    return relative('', fileURLToPath(new URL(address, pathToFileURL(base))));
  } catch {
    // Such as one with a lone `%`.
    return join(dirname(base), address);
  }
}

const onDisk = (path: string): NamedTour => ({ path, isFetched: false, read: () => readUpTo(path) });

/** A relative address is a path from the onboarding file. One from `/` is looked for above that file, and then in the app. */
export async function findNamedTour(address: string, file: string, flags: AppFlags): Promise<NamedTour> {
  const [here, elsewhere] = ['https://a.invalid/a/', 'https://b.invalid/b/'].map(
    (base) => new URL(address, base),
  ) as [URL, URL];
  const namesHost = here.host === elsewhere.host;
  if (!namesHost && !/^\s*[/\\]/.test(address)) return onDisk(pathFrom(file, address));
  for (const root of namesHost ? [] : await rootsAbove(file)) {
    const path = pathFrom(`${root}/`, `.${here.pathname}`);
    if (await statOf(path)) return onDisk(path);
  }
  const whole = new URL(address, flags.url);
  return { path: withoutSecrets(whole.href), isFetched: true, read: () => download(whole, originsOf(flags)) };
}
