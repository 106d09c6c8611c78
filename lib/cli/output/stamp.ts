import { gzipSync } from 'node:zlib';
import { digestOf } from './ownership.js';

/** A PNG is a signature and then chunks, each with a length and a type before its data, and a checksum after. */
const FRAME_SIZE = 12;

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
