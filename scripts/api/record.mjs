import { join } from 'node:path';
import { root } from '../setup/checkout.mjs';
import { commandSections } from './command.mjs';
import { markupSections } from './markup.mjs';
import { typeSections } from './types.mjs';

export const RECORD = join(root, 'spec/package/public-api.txt');

/** The public API as the source has it now, in the form of the record. */
export async function describeApi() {
  const sections = { ...(await typeSections()), ...(await commandSections()), ...markupSections() };
  const texts = Object.entries(sections).map(([heading, lines]) => `## ${heading}\n\n${lines.join('\n')}\n`);
  return ["Footlight's public API. `npm run api` writes this file.\n", ...texts].join('\n');
}
