// The record's section on the command.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { cssAsText } from '../build/css-as-text.mjs';
import { withWorkFolder } from '../build/work-folder.mjs';
import { root } from '../setup/checkout.mjs';

const loadProgram = () =>
  withWorkFolder(async (folder) => {
    // As deep in the checkout as dist/cli, so the program finds package.json.
    const outfile = join(folder, 'program.mjs');
    await build({
      entryPoints: [join(root, 'lib/cli/program.ts')],
      outfile,
      bundle: true,
      format: 'esm',
      platform: 'node',
      packages: 'external',
      plugins: [cssAsText],
    });
    return (await import(pathToFileURL(outfile).href)).createProgram();
  });

const linesOf = (command, prefix = '') => [
  `${prefix}${command.name()} ${command.usage()}`,
  ...command.options.map(({ flags, mandatory }) => `  ${flags}${mandatory ? ' (required)' : ''}`).sort(),
  ...command.commands.flatMap((inner) => linesOf(inner, `${prefix}${command.name()} `)),
];

export const commandSections = async () => ({ Command: linesOf(await loadProgram()) });
