// A targets file keeps no words of a row of data. It knows a row again by a checksum of all its content.
export { contentOf } from '../selectors/data/content.js';
export { rowOf } from '../selectors/data/rows.js';
export { checksumOf } from '../shared/checksum.js';
