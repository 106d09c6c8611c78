// The pages of a Hexo theme: its own templates, styles and scripts, with Hexo's helpers, for a small blog.
import { packagesInPage, startNode } from './node-in-page.mjs';
import { templatePage } from './template-page.mjs';

const blog = {
  config: {
    title: 'Library notes',
    subtitle: 'News from the desk',
    description: 'What is new at the library.',
    author: 'The desk',
    language: 'en',
    url: 'https://example.com',
    highlight: { enable: true, line_number: true },
  },
  posts: [
    ['Longer loans', '2024-05-15', 'Loans', ['rules', 'members']],
    ['A new catalogue', '2024-04-02', 'Catalogue', ['search', 'members']],
    ['Summer hours', '2024-03-11', 'Loans', ['rules']],
  ],
  excerpt: '<p>Here is what changes at the desk this month, and what it means for members.</p>',
  more: ['What changes', 'Who it is for', 'Questions']
    .map(
      (heading) =>
        `<h2 id="${heading.replaceAll(' ', '-')}">${heading}</h2><p>${'Ask at the desk, or look in the catalogue. '.repeat(6)}</p>`,
    )
    .join(''),
};

/** Hexo's posts, categories and tags, and the lists that hold them. */
function siteOf({ config, posts, excerpt, more }, moment) {
  class Query {
    constructor(data) {
      this.data = data;
      this.length = data.length;
    }
    toArray = () => [...this.data];
    count = () => this.length;
    forEach = (visit) => this.data.forEach(visit);
    each = this.forEach;
    map = (change) => this.data.map(change);
    some = (test) => this.data.some(test);
    reduce = (...rest) => this.data.reduce(...rest);
    filter = (test) => new Query(this.data.filter(test));
    find = (fields) =>
      this.filter((item) =>
        Object.entries(fields).every(([key, value]) =>
          value?.$exists === false ? !item[key] : item[key] === value,
        ),
      );
    findOne = (fields) => this.find(fields).first();
    slice = (...range) => new Query(this.data.slice(...range));
    limit = (count) => this.slice(0, count);
    eq = (at) => this.data.at(at);
    first = () => this.eq(0);
    last = () => this.eq(-1);
    random = () => this;
    sort(by, order = 1) {
      const key = by.replace('-', '');
      const sign = by.startsWith('-') || order === -1 || order === 'desc' ? -1 : 1;
      return new Query(this.toArray().sort((a, b) => sign * ((a[key] > b[key]) - (a[key] < b[key]))));
    }
  }
  const placed = (path) => ({ _id: path, path, permalink: `${config.url}/${path}` });
  const groups = { categories: {}, tags: {} };
  const all = posts.map(([title, day, category, tags]) => {
    const slug = title.toLowerCase().replaceAll(' ', '-');
    const date = moment(day);
    const post = {
      ...placed(`${slug}/`),
      title,
      slug,
      date,
      updated: date,
      excerpt,
      more,
      content: excerpt + more,
      layout: 'post',
      source: `_posts/${slug}.md`,
      comments: true,
      toc: true,
      photos: [],
    };
    for (const [kind, names] of Object.entries({ categories: [category], tags }))
      post[kind] = new Query(
        names.map((name) => {
          groups[kind][name] ??= { ...placed(`${kind}/${name}/`), name, slug: name, posts: new Query([]) };
          const group = groups[kind][name];
          group.posts = new Query([...group.posts.data, post]);
          group.length = group.posts.length;
          return group;
        }),
      );
    return post;
  });
  const [categories, tags] = Object.values(groups).map((group) => new Query(Object.values(group)));
  return { posts: new Query(all), pages: new Query([]), categories, tags, data: {} };
}

/** Gives a function that compiles one of the theme's Stylus files. */
function startStylus({ require, files, modules }, hexo, filters) {
  modules.events = {
    EventEmitter: class {
      listeners = () => [];
    },
  };
  modules.glob = {
    sync(pattern) {
      const test = new RegExp(`^${pattern.replaceAll('**/', '(.+/)?').replaceAll('*', '[^/]+')}$`);
      return files.filter((file) => test.test(file));
    },
  };
  const setting = ({ val }) => val.split('.').reduce((part, key) => part?.[key], hexo.theme.config) ?? '';
  return (filename) => {
    const style = require('stylus')(modules.fs.readFileSync(filename), {
      filename,
      cache: false,
      'include css': true,
    });
    style.define('hexo-config', setting);
    for (const filter of filters['stylus:renderer'] ?? []) filter.call(hexo, style);
    return style.render();
  };
}

/** Stands in for the packages with which Pug reads JavaScript. */
function startPug({ modules }) {
  Object.assign(modules, {
    'object-assign': Object.assign,
    'js-stringify': (value) => JSON.stringify(value) ?? 'undefined',
    'is-regex': (value) => value instanceof RegExp,
    'pug-filters': { handleFilters: (tree) => tree },
    'pug-error': (_, message) => new Error(message),
    constantinople: Object.assign(() => false, {
      isConstant: () => false,
      toConstant: (code) => new Function(`return ${code}`)(),
    }),
    // A name that is not declared anywhere is undefined in a template.
    with: (locals, code) =>
      `with (new Proxy(${locals}, { has: (all, name) => name in all || !(name.startsWith('pug') || name in window) })) {${code}}`,
    'is-expression': (code) => new Function(`return (${code}\n)`),
  });
}

function render(node, { siteOf, startStylus, startPug }, blog, theme, settings, layout) {
  const { require, files, modules, globals, nothing } = node;
  const root = `/node_modules/${theme}/`;
  const text = (path) => modules.fs.readFileSync(root + path);
  const yaml = (path) => require('js-yaml/dist/js-yaml').load(text(path));
  const merge = (...all) =>
    all.reduce((into, from) => {
      for (const [key, value] of Object.entries(from ?? {}))
        into[key] = value?.constructor === Object ? merge(into[key], value) : value;
      return into;
    }, {});
  const moment = require('moment');
  const unchanged = (value) => value;
  Object.assign(modules, {
    'moment-timezone': Object.assign(moment, { tz: (date) => moment(date) }),
    moize: { default: Object.assign(unchanged, { shallow: unchanged, deep: unchanged }) },
    deepmerge: (first, second) => merge(first, second),
    'js-yaml': require('js-yaml/dist/js-yaml'),
    '/node_modules/hexo-util/lib/strip_html.js': (html = '') => html.replace(/<[^>]*>/g, ''),
    '/node_modules/hexo-util/lib/toc_obj.js': (html = '') =>
      [...html.matchAll(/<h2 id="(.*?)">(.*?)</g)].map(([, id, text]) => ({ id, text, level: 2 })),
  });

  const site = siteOf(blog, moment);
  const [helpers, filters, events] = [{}, {}, {}];
  const adderTo = (lists) => (name, run) => {
    lists[name] = [...(lists[name] ?? []), run];
  };
  function getView(name) {
    const filename = ['', '.ejs', '.pug']
      .map((end) => modules.path.join(root, 'layout', name + end))
      .find((file) => /\.(ejs|pug)$/.test(file) && files.includes(file));
    if (!filename) return undefined;
    const renderSync = (given) => {
      const locals = { ...given, filename };
      for (const [name, helper] of Object.entries(helpers)) locals[name] = helper.bind(locals);
      const source = modules.fs.readFileSync(filename);
      return filename.endsWith('.pug')
        ? require('pug').compile(source, { filename, compileDebug: false })(locals)
        : require('ejs').render(source, locals, { filename });
    };
    return { path: name, renderSync };
  }
  const hexo = {
    version: '6.3.0',
    config: merge(require('hexo/lib/hexo/default_config'), blog.config),
    theme: { config: merge(yaml('_config.yml'), settings), getView },
    theme_dir: root,
    source_dir: '/source/',
    env: { args: {} },
    log: nothing,
    route: nothing,
    locals: { get: (name) => site[name] },
    render: { renderSync: ({ path }) => yaml(path.replace(root, '')) },
    on: adderTo(events),
    once: adderTo(events),
    extend: {
      helper: {
        register: (name, run) => Object.assign(helpers, { [name]: run }),
        get: (name) => helpers[name],
      },
      filter: { register: adderTo(filters) },
      generator: nothing,
      tag: nothing,
      console: nothing,
      injector: nothing,
    },
  };
  globals.hexo = hexo;
  startPug(node);
  require('hexo/lib/plugins/helper')(hexo);
  for (const file of files)
    if (file.startsWith(`${root}scripts/`) && file.endsWith('.js') && !/\/tags?\/|update/.test(file))
      require(file);
  for (const run of [...(events.generateBefore ?? []), ...(filters.before_generate ?? [])]) run.call(hexo);

  const language = ['en', 'default', 'zh-CN']
    .map((name) => `languages/${name}.yml`)
    .find((path) => files.includes(root + path));
  const words = yaml(language);
  const wordsFor = (key = '') => key.split('.').reduce((part, name) => part?.[name], words) ?? key;
  const fill = (phrase, values) => String(phrase).replace(/%[sd]/g, (mark) => values.shift() ?? mark);
  const [prev, post, next] = site.posts.data;
  const page =
    layout === 'post'
      ? { ...post, prev, next, __post: true }
      : {
          __index: true,
          path: 'index.html',
          base: '',
          posts: site.posts,
          current: 1,
          total: 1,
          prev: 0,
          next: 0,
        };
  const locals = {
    page: { ...page, lang: 'en', canonical_path: page.path },
    site,
    path: page.path,
    url: `${blog.config.url}/${page.path}`,
    config: hexo.config,
    theme: hexo.theme.config,
    env: hexo.env,
    process: globals.process,
    view_dir: `${root}layout/`,
    __: (key, ...values) => fill(wordsFor(key), values),
    _p: (key, ...values) => fill(wordsFor(key).other ?? wordsFor(key), values),
  };
  const body = (getView(layout) ?? getView('page')).renderSync(locals);
  const html = getView('layout')?.renderSync({ ...locals, body }) ?? body;
  const compile = startStylus(node, hexo, filters);
  return html.replace(/<link [^>]*href="\/([^"?]*)\.css[^>]*>/g, (link, name) =>
    files.includes(`${root}source/${name}.styl`)
      ? `<style>${compile(`${root}source/${name}.styl`)}</style>`
      : link,
  );
}

const HEXO = [
  'hexo@6.3.0',
  'hexo-util@2.7.0',
  'ejs@3.1.10',
  'js-yaml@4.1.0',
  'moment@2.24.0',
  'stylus@0.62.0',
];

/**
 * How to serve the theme `spec`, with `settings` laid over its own.
 * It has a home page and the page of one post.
 */
export function hexoTheme(spec, { settings = {}, packages = [], copies, answers } = {}) {
  const served = packagesInPage([spec, ...HEXO, ...packages]);
  const start = `(read, ...values) => (${render})((${startNode})(read), { siteOf: ${siteOf}, startStylus: ${startStylus}, startPug: ${startPug} }, ...values)`;
  const page = (layout) => templatePage([], start, blog, spec.split('@')[0], settings, layout);
  return {
    root: 'source',
    copies: { ...served.copies, ...copies },
    answers: { ...served.answers, ...answers, '/': page('index'), '/a-new-catalogue/': page('post') },
  };
}
