// Enough of Node for a site generator's own code to run in the browser, so that nothing fetched is run outside it.
import { readdirSync } from 'node:fs';
import { folderOf } from '../fetched.mjs';

/**
 * The `copies` and `answers` that serve `packages`, each under /node_modules/ and its name, and the list of their files.
 * A package is a `name@version`.
 */
export function packagesInPage(packages) {
  const all = ['path-browserify@1.0.1', ...packages].map((spec) => [
    `/node_modules/${spec.slice(0, spec.lastIndexOf('@'))}/`,
    spec,
  ]);
  // Listed when the page asks, since the packages are fetched after this module is loaded.
  const toJSON = () =>
    all.flatMap(([path, spec]) =>
      readdirSync(folderOf(spec), { recursive: true })
        .map((name) => path + name.replaceAll('\\', '/'))
        .sort(),
    );
  return {
    copies: Object.fromEntries(all.map(([path, spec]) => [path, [spec]])),
    answers: { '/files.json': { toJSON } },
  };
}

/**
 * Runs in the page. Gives `require`, the served `files`, and `modules`, in which a module can be replaced by name.
 * A package that is not served is `nothing`, which takes any call and does nothing.
 */
export function startNode(read) {
  const files = JSON.parse(read('/files.json'));
  const folders = new Set(files.map((file) => file.slice(0, file.lastIndexOf('/'))));
  const plainFiles = new Set(files.filter((file) => !folders.has(file)));
  const nothing = new Proxy(Object.bind(), {
    get: (_, key) => (key === Symbol.toPrimitive ? () => '' : key === 'prototype' ? {} : nothing),
    apply: () => nothing,
    construct: () => ({}),
  });
  const globals = {
    process: { env: {}, platform: 'linux', argv: [], cwd: () => '/' },
    global: window,
    Buffer: { isBuffer: () => false },
  };
  // Themes draw ids and colours by lot. Every load draws the same.
  let lot = 1;
  Math.random = () => {
    lot = (lot * 48271) % 2147483647;
    return lot / 2147483647;
  };
  const texts = {};
  const modules = {};
  const loaded = {};

  function readFileSync(file) {
    if (!plainFiles.has(file)) throw new Error(`There is no ${file}.`);
    texts[file] ??= read(file);
    return texts[file];
  }
  function load(file) {
    if (file.endsWith('.json')) return JSON.parse(readFileSync(file));
    if (loaded[file]) return loaded[file].exports;
    const module = { exports: {} };
    loaded[file] = module;
    const __dirname = file.slice(0, file.lastIndexOf('/'));
    const scope = { ...globals, module, exports: module.exports, __dirname, require: requireIn(__dirname) };
    const code = `{${readFileSync(file)}\n}\n//# sourceURL=${file}`;
    new Function(...Object.keys(scope), code).apply(module.exports, Object.values(scope));
    return module.exports;
  }
  const find = (path) =>
    [path, `${path}.js`, `${path}.json`, `${path}/index.js`].find((file) => plainFiles.has(file));
  const requireIn = (folder) => (name) => {
    if (name in modules) return modules[name];
    const base = name.startsWith('.') ? folder : '/node_modules';
    const path = decodeURI(new URL(name, `file://${base}/`).pathname).replace(/\/$/, '');
    const main = plainFiles.has(`${path}/package.json`) && load(`${path}/package.json`).main;
    const file = (main && find(`${path}/${main.replace('./', '')}`)) || find(path);
    return file ? (modules[file] ?? load(file)) : nothing;
  };
  const require = requireIn('');

  modules.path = require('path-browserify');
  modules.fs = {
    readFileSync,
    existsSync: (path) => plainFiles.has(path) || folders.has(path),
    statSync: () => ({ mtime: 0 }),
    readdirSync: (path) =>
      files.filter((file) => modules.path.dirname(file) === path).map((file) => modules.path.basename(file)),
  };
  modules.url = {
    format: String,
    parse(text) {
      const { protocol, hostname, pathname, href } = URL.parse(text) ?? { pathname: text, href: text };
      return { protocol, hostname, pathname, href };
    },
  };
  modules.querystring = { unescape: decodeURIComponent };
  return { require, files, modules, globals, nothing };
}
