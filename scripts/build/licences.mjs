import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { root } from '../setup/checkout.mjs';

const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

async function licenceIn(folder) {
  const { name } = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8'));
  const file = (await readdir(folder)).find((one) => /^licen[cs]e/i.test(one));
  if (!file) throw new Error(`${name} has no licence file`);
  return `# ${name}\n\n${(await readFile(join(folder, file), 'utf8')).trim()}\n`;
}

/** Our licence, and that of each package that has a file among `paths`, as one text. */
export async function licencesOf(paths) {
  const packages = new Set(paths.flatMap((path) => path.match(PACKAGE_FOLDER) ?? []).sort());
  return (await Promise.all([root, ...packages].map(licenceIn))).join('\n');
}
