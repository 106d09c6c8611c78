// A targets file keeps no words of a row of data. It knows a row again by a checksum of all its content.
export { contentOf } from '../selectors/data/content.js';
export { rowOf } from '../selectors/data/rows.js';

/** FNV-1a, in 32 bits. Targets files hold these, so the sum must stay as it is. */
export function checksumOf(text: string): string {
  let sum = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193);
  return (sum >>> 0).toString(36);
}
