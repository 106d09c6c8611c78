// An album is a page and its pictures, in a folder that may hold other people's files too.
import { lstat, readdir, rm } from 'node:fs/promises';
import { join, normalize } from 'node:path';
import { checkDestination } from './destination.js';
import { digestOf, readEarlier, refuseIfTaken, withUnixLines } from './ownership.js';
import { isBareScreenshot, pageDigestIn, stamp } from './stamp.js';
import { writeWhole } from './write-whole.js';

export interface Album {
  folder: string;
  pageName: string;
  pictureNames: RegExp;
  /** The pictures that a page shows, if it has the very form that we write. */
  picturesOn(page: string): string[] | undefined;
}

/** The names of the files that an earlier run wrote, and that are still as it left them. */
async function ownFiles({ folder, pageName, pictureNames, picturesOn }: Album): Promise<Set<string>> {
  const stamped = new Map<string, string>();
  const bare = new Set<string>();
  // A folder that is not there holds nothing.
  for (const name of await readdir(normalize(folder)).catch(() => [])) {
    const picture = pictureNames.test(name) && (await readEarlier(join(folder, name)));
    if (!picture) continue;
    const pageDigest = pageDigestIn(picture, name);
    if (pageDigest) stamped.set(name, pageDigest);
    else if (isBareScreenshot(picture)) bare.add(name);
  }

  const own = new Set(stamped.keys());
  const page = withUnixLines((await readEarlier(join(folder, pageName))) ?? '');
  const shown = picturesOn(page);
  if (!shown) return own;
  const digests = shown.flatMap((name) => stamped.get(name) ?? []);
  if (digests.length) return digests.includes(digestOf(page)) ? own.add(pageName) : own;
  // Version 0.1.0 stamped nothing, so its page alone can say which pictures are its own.
  return new Set([...own, pageName, ...shown.filter((name) => bare.has(name))]);
}

/** Refuses if the page or one of these pictures would replace somebody's file. Else returns the names of our own. */
export async function checkAlbum(album: Album, pictures: Iterable<string>): Promise<Set<string>> {
  const own = await ownFiles(album);
  for (const name of [album.pageName, ...pictures]) {
    if (!own.has(name)) await refuseIfTaken(join(album.folder, name));
  }
  await checkDestination(join(album.folder, album.pageName));
  return own;
}

/** Writes an album in place of the last one, and returns the page's path. */
export async function writeAlbum(
  album: Album,
  page: string,
  pictures: Map<string, Buffer>,
  signal: AbortSignal,
): Promise<string> {
  const pathOf = (name: string): string => join(album.folder, name);
  // The folder may have changed during the run.
  const own = await checkAlbum(album, pictures.keys());
  const pageDigest = digestOf(withUnixLines(page));
  const outputs = [...pictures].map(([name, picture]) => ({
    path: pathOf(name),
    contents: stamp(picture, name, pageDigest),
  }));
  await writeWhole([...outputs, { path: pathOf(album.pageName), contents: page }], signal);
  for (const name of own) {
    const isStale = name !== album.pageName && !pictures.has(name);
    // A link is somebody's, whatever it leads to.
    if (isStale && (await lstat(pathOf(name))).isFile()) await rm(pathOf(name));
  }
  return pathOf(album.pageName);
}
