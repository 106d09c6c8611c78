// The pages of a JSDoc theme, as its own publish.js writes them for a small library.
import { packagesInPage, startNode } from './node-in-page.mjs';
import { templatePage } from './template-page.mjs';

const typed = (name, type, description) => ({ name, type: { names: [type] }, description });
const member = (kind, name, description, rest) => ({
  kind,
  name,
  longname: `Desk#${name}`,
  memberof: 'Desk',
  scope: 'instance',
  description,
  ...rest,
});
const doclets = [
  {
    kind: 'class',
    name: 'Desk',
    longname: 'Desk',
    scope: 'global',
    classdesc: 'Lends and takes back books.',
    description: 'Opens a desk.',
    params: [typed('branch', 'string', 'Where the desk stands.')],
  },
  member('member', 'isOpen', 'Whether books can be borrowed now.', { type: { names: ['boolean'] } }),
  member('function', 'lend', 'Lends a book for three weeks.', {
    params: [
      typed('book', 'Book', 'The book to lend.'),
      typed('card', 'string', "The number of the member's card."),
    ],
    returns: [typed(undefined, 'Date', 'When the book is due.')],
    examples: ["desk.lend(book, '1042');"],
    since: '1.1.0',
  }),
  member('function', 'renew', 'Adds three weeks to a loan.', {
    params: [typed('book', 'Book', 'The borrowed book.')],
  }),
  { kind: 'class', name: 'Book', longname: 'Book', scope: 'global', classdesc: 'One copy on a shelf.' },
  {
    kind: 'function',
    name: 'findTitle',
    longname: 'findTitle',
    scope: 'global',
    description: 'Searches the catalogue.',
  },
].map((doclet, at) => ({ ...doclet, meta: { path: '/src', filename: 'desk.js', lineno: at + 1 } }));

function publish({ require, files, modules, globals, nothing }, theme, doclets, { conf, links }, wanted) {
  const LIB = '/node_modules/jsdoc/lib/';
  for (const file of files.filter((path) => path.startsWith(LIB) && path.endsWith('.js')))
    Object.defineProperty(modules, file.slice(LIB.length, -3), {
      get: () => require(file),
      configurable: true,
    });
  const env = {
    pwd: '/',
    version: { number: '3.6.11' },
    conf: { templates: { default: { includeDate: false } }, ...conf },
    opts: {
      destination: '/out',
      template: `/node_modules/${theme}`,
      encoding: 'utf8',
      readme: '<h1>Library</h1><p>Lend books from any desk.</p>',
    },
  };
  const own = {
    readFileSync: (path) =>
      path.startsWith('/src/') ? 'class Desk {}\n'.repeat(6) : modules.fs.readFileSync(path),
    ls: () => [],
    // Even a theme that awaits gets here before the parser goes on, so this writes in place.
    writeFileSync: (path, html) =>
      path === `/out/${wanted}` &&
      document.write(Object.entries(links).reduce((text, link) => text.replaceAll(...link), html)),
  };
  const fs = new Proxy(own, { get: (_, name) => own[name] ?? nothing });
  const standIns = {
    'jsdoc/env': env,
    'jsdoc/fs': fs,
    'jsdoc/util/logger': { ...console, fatal: console.error },
    'jsdoc/tag/dictionary': {
      isNamespace: () => false,
      getNamespaces: () => ['module', 'event', 'external'],
    },
    'escape-string-regexp': (text) => text.replace(/[^\w\s]/g, '\\$&'),
    'fs-extra': fs,
    'html-minifier-terser': { minify: (html) => html },
    'klaw-sync': () => [],
    util: { format: (text, ...values) => text.replace(/%s/g, () => values.shift()) },
  };
  for (const [name, value] of Object.entries(standIns)) Object.defineProperty(modules, name, { value });
  globals.env = env;
  window.env = env;
  const tutorials = { children: [], getByName: () => undefined };
  require(`${theme}/publish`).publish(require('taffydb').taffy(doclets), env.opts, tutorials);
  return '';
}

const JSDOC = ['jsdoc@3.6.11', '@jsdoc/salty@0.2.8', 'lodash@4.17.21', 'taffydb@2.6.2', 'underscore@1.13.6'];

/**
 * How to serve the theme `spec`, with JSDoc's `conf`. `links` replaces addresses in what the theme writes.
 * It has a home page and the page of one class.
 */
export function jsdocTheme(spec, { conf, copies, links = {} } = {}) {
  const served = packagesInPage([spec, ...JSDOC]);
  const start = `(read, ...values) => (${publish})((${startNode})(read), ...values)`;
  const page = (name) => templatePage([], start, spec.split('@')[0], doclets, { conf, links }, name);
  return {
    root: 'static',
    copies: { ...served.copies, ...copies },
    answers: { ...served.answers, '/index.html': page('index.html'), '/Desk.html': page('Desk.html') },
  };
}
