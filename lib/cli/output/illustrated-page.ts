// Writes a page and its pictures, in a folder that may hold other people's files too.
import { lstat, readdir, rm } from 'node:fs/promises';
import { join, normalize } from 'node:path';
import { checkDestination } from './destination.js';
import { digestOf, readEarlier, refuseIfTaken, withUnixLines } from './ownership.js';
import { pageDigestIn, stamp } from './stamp.js';
import { writeWhole } from './write-whole.js';

export interface PageFolder {
  folder: string;
  pageName: string;
  pictureNames: RegExp;
}

/** A page's digest is in its pictures. One with no picture carries it itself, as its last line. */
const signed = (page: string): string =>
  `${page}<!-- Written by Footlight ${digestOf(withUnixLines(page))} -->\n`;

/** The names of the files that an earlier run wrote, and that are still as it left them. */
async function ownFiles({ folder, pageName, pictureNames }: PageFolder): Promise<Set<string>> {
  const page = withUnixLines((await readEarlier(join(folder, pageName))) ?? '');
  const digest = digestOf(page);
  const own = new Set(page === signed(page.slice(0, -signed('').length)) ? [pageName] : []);
  // A folder that is not there holds nothing.
  for (const name of await readdir(normalize(folder)).catch(() => [])) {
    const picture = pictureNames.test(name) && (await readEarlier(join(folder, name)));
    const pageDigest = picture && pageDigestIn(picture, name);
    if (pageDigest) own.add(name);
    if (pageDigest === digest) own.add(pageName);
  }
  return own;
}

/** Refuses if the page or one of these pictures would replace somebody's file. Else returns the names of our own. */
export async function checkIllustratedPage(
  where: PageFolder,
  pictures: Iterable<string>,
): Promise<Set<string>> {
  const own = await ownFiles(where);
  for (const name of [where.pageName, ...pictures]) {
    if (!own.has(name)) await refuseIfTaken(join(where.folder, name));
  }
  await checkDestination(join(where.folder, where.pageName));
  return own;
}

/** Writes a page in place of the last one, and returns the page's path. */
export async function writeIllustratedPage(
  where: PageFolder,
  page: string,
  pictures: Map<string, Buffer>,
  signal: AbortSignal,
): Promise<string> {
  const pathOf = (name: string): string => join(where.folder, name);
  // The folder may have changed during the run.
  const own = await checkIllustratedPage(where, pictures.keys());
  const pageDigest = digestOf(withUnixLines(page));
  const outputs = [...pictures].map(([name, picture]) => ({
    path: pathOf(name),
    contents: stamp(picture, name, pageDigest),
  }));
  await writeWhole(
    [...outputs, { path: pathOf(where.pageName), contents: pictures.size ? page : signed(page) }],
    signal,
  );
  for (const name of own) {
    const isStale = name !== where.pageName && !pictures.has(name);
    // A link is somebody's, whatever it leads to.
    if (isStale && (await lstat(pathOf(name))).isFile()) await rm(pathOf(name));
  }
  return pathOf(where.pageName);
}
