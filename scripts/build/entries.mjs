import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../setup/checkout.mjs';

const { name, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Each script that package.json exports: the `name` users import, its `source`, and its built `file` and `types`. */
const entries = Object.entries(exports)
  .filter(([, { types }]) => types)
  .map(([path, { types, default: file }]) => ({
    name: name + path.slice(1),
    source: types.replace(/^\.\/dist\/types\/(?:footlight\.)?(.*)\.d\.ts$/, 'lib/$1.ts'),
    file,
    types,
  }));

const isScriptTag = ({ source }) => source.startsWith('lib/global');

export const modules = entries.filter((entry) => !isScriptTag(entry));
export const scriptTags = entries.filter(isScriptTag);
