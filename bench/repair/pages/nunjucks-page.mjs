// The page of a design system that ships Nunjucks macros and a page template.
import { templatePage } from './template-page.mjs';

export const NUNJUCKS = { '/nunjucks/': ['nunjucks@3.2.4', 'browser'] };

function render(read, source) {
  const getSource = (path) => ({ path, src: read(`/${path}`) });
  const resolve = (from, to) => new URL(to, `file:///${from}`).pathname.slice(1);
  const isRelative = (path) => path.startsWith('.');
  return new window.nunjucks.Environment({ getSource, resolve, isRelative }).renderString(source);
}

/** The page that the template `source` gives. It names other templates from the release's root. */
export const nunjucksPage = (source) => templatePage(['/nunjucks/nunjucks.min.js'], render, source);

/** The Nunjucks that imports the macro `name` from the component's folder, and calls it. */
export const macro = (folder, name, options) =>
  `{% from "${folder}/macro.njk" import ${name} %}{{ ${name}(${JSON.stringify(options, null, 1)}) }}`;
