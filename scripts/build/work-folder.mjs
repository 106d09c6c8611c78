import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { root } from '../setup/checkout.mjs';

/** Lends `use` an empty folder inside the checkout, from which the dependencies can be imported. */
export async function withWorkFolder(use) {
  await mkdir(join(root, '.results'), { recursive: true });
  const folder = await mkdtemp(join(root, '.results/work-'));
  try {
    return await use(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
