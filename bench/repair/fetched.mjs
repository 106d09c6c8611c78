// Where the fetched packages are kept.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Under node_modules, which Git and the linters already pass over.
export const cache = fileURLToPath(new URL('node_modules/.releases', import.meta.url));

/** The folder of a `name@version`. */
export const folderOf = (spec) => join(cache, spec.replace('/', '+'));
