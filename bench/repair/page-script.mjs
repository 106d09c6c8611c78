import { build } from 'esbuild';
import { root } from '../../scripts/setup/checkout.mjs';

/** Bundles a module, whose paths start at the checkout, into a script that puts its exports on `window.footlight`. */
export async function pageScriptOf(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    footer: { js: 'window.footlight = footlight;' },
    globalName: 'footlight',
    write: false,
  });
  return outputFiles[0].text;
}
