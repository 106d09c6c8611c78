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
  /** That of the same page in a second format. */
  twinName?: string;
  pictureNames: RegExp;
}

/** A page's digest is in its pictures. A twin, or a page with no picture, carries it itself, as its last line. */
const signed = (page: string): string =>
  `${page}<!-- Written by Footlight ${digestOf(withUnixLines(page))} -->\n`;

/** A report and an article each have an index.html, so the pictures of either may vouch for it. */
const ANY_PICTURE = /^\d[\w-]*\.png$/;

const pageNamesOf = ({ pageName, twinName }: PageFolder): string[] =>
  twinName ? [pageName, twinName] : [pageName];

/** The names of the files that an earlier run wrote, and that are still as it left them. */
async function ownFiles(where: PageFolder): Promise<Set<string>> {
  const { folder, pictureNames } = where;
  const own = new Set<string>();
  const pageDigests = new Set<string>();
  // A folder that is not there holds nothing.
  for (const name of await readdir(normalize(folder)).catch(() => [])) {
    const isOurKind = pictureNames.test(name);
    const picture = (isOurKind || ANY_PICTURE.test(name)) && (await readEarlier(join(folder, name)));
    const pageDigest = picture && pageDigestIn(picture, name);
    if (pageDigest) pageDigests.add(pageDigest);
    if (pageDigest && isOurKind) own.add(name);
  }
  for (const name of pageNamesOf(where)) {
    const page = withUnixLines((await readEarlier(join(folder, name))) ?? '');
    if (pageDigests.has(digestOf(page)) || page === signed(page.slice(0, -signed('').length))) own.add(name);
  }
  return own;
}

/** Refuses if the page or one of these pictures would replace somebody's file. Else returns the names of our own. */
export async function checkIllustratedPage(
  where: PageFolder,
  pictures: Iterable<string>,
): Promise<Set<string>> {
  const own = await ownFiles(where);
  for (const name of [...pageNamesOf(where), ...pictures]) {
    if (!own.has(name)) await refuseIfTaken(join(where.folder, name));
  }
  for (const name of pageNamesOf(where)) await checkDestination(join(where.folder, name));
  return own;
}

/** Writes a page in place of the last one, and returns the page's path. */
export async function writeIllustratedPage(
  where: PageFolder,
  page: string,
  pictures: Map<string, Buffer>,
  signal: AbortSignal,
  twin = '',
): Promise<string> {
  const pathOf = (name: string): string => join(where.folder, name);
  // The folder may have changed during the run.
  const own = await checkIllustratedPage(where, pictures.keys());
  const pageDigest = digestOf(withUnixLines(page));
  const outputs = [...pictures].map(([name, picture]) => ({
    path: pathOf(name),
    contents: stamp(picture, name, pageDigest),
  }));
  const twins = where.twinName ? [{ path: pathOf(where.twinName), contents: signed(twin) }] : [];
  await writeWhole(
    [...outputs, ...twins, { path: pathOf(where.pageName), contents: pictures.size ? page : signed(page) }],
    signal,
  );
  for (const name of own) {
    const isStale = !pageNamesOf(where).includes(name) && !pictures.has(name);
    // A link is somebody's, whatever it leads to.
    if (isStale && (await lstat(pathOf(name))).isFile()) await rm(pathOf(name));
  }
  return pathOf(where.pageName);
}
