import { gzipSync } from 'node:zlib';
import { digestOf } from './ownership.js';

/** A PNG is a signature and then chunks, each with a length and a type before its data, and a checksum after. */
const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const FRAME_SIZE = 12;

const COLOUR_TYPE_AT = 25;
const RGB = 2;

const STAMP = /^tEXtFootlight\0(\w{16}) (\w{16})$/;
const STAMP_SIZE = 'Footlight\0'.length + 16 + 1 + 16 + FRAME_SIZE;

/** Early versions of Node 20 have no `zlib.crc32`, but a gzip stream ends with that sum. */
const checksumOf = (bytes: Buffer): Buffer => gzipSync(bytes).subarray(-8, -4).reverse();

/** Adds, as the last chunk before the end, the digests of the picture under its name and of the page that shows it. */
export function stamp(picture: Buffer, name: string, pageDigest: string): Buffer {
  const length = Buffer.alloc(4);
  length.writeUInt32BE(STAMP_SIZE - FRAME_SIZE);
  const text = Buffer.from(`tEXtFootlight\0${digestOf(name, picture)} ${pageDigest}`);
  const [body, end] = [picture.subarray(0, -FRAME_SIZE), picture.subarray(-FRAME_SIZE)];
  return Buffer.concat([body, length, text, checksumOf(text), end]);
}

/** The page's digest in a picture's stamp. A picture that was edited or renamed has none. */
export function pageDigestIn(picture: Buffer, name: string): string | undefined {
  const start = -STAMP_SIZE - FRAME_SIZE;
  const [, own, page] = STAMP.exec(picture.subarray(start + 4, -FRAME_SIZE - 4).toString('latin1')) ?? [];
  return own === digestOf(name, picture.subarray(0, start), picture.subarray(-FRAME_SIZE)) ? page : undefined;
}

/** Whether a picture is as Chrome takes them: opaque, and with none of the notes that an editor adds. */
export function isBareScreenshot(picture: Buffer): boolean {
  if (!picture.subarray(0, SIGNATURE.length).equals(SIGNATURE) || picture[COLOUR_TYPE_AT] !== RGB)
    return false;
  let at = SIGNATURE.length;
  for (; at + FRAME_SIZE <= picture.length; at += picture.readUInt32BE(at) + FRAME_SIZE) {
    if (!/IHDR|sRGB|iCCP|IDAT|IEND/.test(picture.toString('latin1', at + 4, at + 8))) return false;
  }
  return at === picture.length;
}
