import { build } from 'esbuild';
import { cssAsText } from '../../scripts/build/css-as-text.mjs';
import { root } from '../support/server.js';

/** A target of 200 by 60 at 400, 300, with room on every side. */
export const TARGET = { x: 400, y: 300, width: 200, height: 60 };
export const PAGE =
  '<div id="box" style="position: absolute; left: 400px; top: 300px; width: 200px; height: 60px; background: #eee"></div>';

/** A picture of one colour, as an address that needs no server. */
export const picture = (colour, width = 320, height = 160) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><rect width="100%" height="100%" fill="${colour}"/></svg>`)}`;

let bundling;

/** The fuller script-tag build, from the source. */
export async function fullScript() {
  bundling ??= build({
    entryPoints: [`${root}/lib/global-full.ts`],
    bundle: true,
    write: false,
    globalName: 'Footlight',
    footer: { js: 'globalThis.Footlight = Footlight' },
    mainFields: ['module', 'main'],
    plugins: [cssAsText],
  });
  return (await bundling).outputFiles[0].text;
}

/** Visits a page on which `Footlight` is the fuller build. It is evaluated, so no policy of the page's keeps it out. */
export async function visitFull(visit, html, options) {
  const visitor = await visit(html, options);
  await visitor.page.evaluate(`${await fullScript()}; 0`);
  return visitor;
}
