import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../setup/checkout.mjs';
import { modules, scriptTags } from './entries.mjs';

const RELATIVE_IMPORT = /\b(?:from |import |import\()["'](\.[^"']*)\.js["']/g;

/** Where in a folder of declarations those of an entry are. */
export const typesOf = (entry, folder) => join(folder, relative('dist/types', entry.types));

async function emit(outdir) {
  const tsc = ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly', '--outDir', outdir];
  await promisify(execFile)(process.execPath, tsc, { cwd: root }).catch((error) => {
    throw new Error(`lib/ does not compile:\n${error.stdout || error.message}`);
  });
}

/** A script-tag build exports nothing: what its source exports is in the global. */
function declareGlobal(entry, outdir) {
  const members = `typeof import('./${basename(entry.source, '.ts')}.js')`;
  return writeFile(
    typesOf(entry, outdir),
    `export {};\ndeclare global {\n  /** What the script defines. */\n  var Footlight: ${members};\n}\n`,
  );
}

async function reachedFrom(files) {
  const reached = new Set(files);
  for (const file of reached) {
    for (const [, path] of (await readFile(file, 'utf8')).matchAll(RELATIVE_IMPORT)) {
      const imported = join(dirname(file), `${path}.d.ts`);
      // A doc comment's sample may import a file of the user's.
      if (existsSync(imported)) reached.add(imported);
    }
  }
  return reached;
}

/** Writes the declarations that the entries reach, and no others. */
export async function buildTypes(folder) {
  const outdir = resolve(root, folder);
  await emit(outdir);
  await Promise.all(scriptTags.map((entry) => declareGlobal(entry, outdir)));
  const reached = [
    ...(await reachedFrom([...modules, ...scriptTags].map((entry) => typesOf(entry, outdir)))),
  ];
  for (const name of await readdir(outdir, { recursive: true })) {
    const path = join(outdir, name);
    const isNeeded = reached.some((file) => !relative(path, file).startsWith('..'));
    if (!isNeeded) await rm(path, { recursive: true, force: true });
  }
}
