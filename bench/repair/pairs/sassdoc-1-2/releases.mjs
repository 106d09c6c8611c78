import { NUNJUCKS } from '../../pages/nunjucks-page.mjs';
import { templatePage } from '../../pages/template-page.mjs';

const project = {
  name: 'shelf',
  title: 'Shelf',
  version: '1.2.0',
  license: 'MIT',
  homepage: 'https://example.com/shelf',
  description: 'The styles of the library.',
};
const size = { name: 'size', type: 'Number', description: 'A length in pixels.' };
const items = [
  {
    type: 'function',
    name: 'rem',
    description: 'Turns pixels into rem.',
    parameters: [size],
    returns: 'Number',
    example: 'width: rem(24px);',
  },
  { type: 'mixin', name: 'stack', description: 'Spaces children apart.', parameters: [size] },
  { type: 'variable', name: 'gutter', description: 'The space between columns.', value: '16px' },
].map(({ type, name, value, ...rest }, at) => ({
  ...rest,
  context: { type, name, value, code: '/* … */', scope: 'private', line: { start: at + 1, end: at + 1 } },
  file: { path: 'shelf.scss' },
}));

function renderOld(read, project, items) {
  const described = (thing) => ({ ...thing, htmlDescription: `<p>${thing.description}</p>` });
  const general = {};
  for (const { parameters, returns, example, ...item } of items)
    general[item.context.type] = [
      {
        ...described(item),
        display: true,
        access: ['public'],
        alias: false,
        parameters: parameters?.map(described),
        returns: returns && [{ type: returns }],
        example: example && [{ type: 'scss', code: example }],
      },
    ];
  const loader = { resolve: (to, from = '/') => new URL(to, `file://${from}`).pathname, load: read };
  const { swig } = window;
  swig.setDefaults({ loader });
  swig.setFilter('split', (text, at) => text.split(at));
  swig.setFilter('trim', (texts) => texts.map((text) => text.trim()));
  swig.setFilter('groupby', (all, key) => Object.groupBy(all, (one) => one[key]));
  swig.setFilter('push', (all, one) => all.push(one));
  const annotations = {
    function: ['description', 'parameters', 'returns', 'example'],
    mixin: ['description', 'parameters'],
    variable: ['description'],
  };
  return swig.renderFile('/views/documentation/index.html.swig', {
    package: described(project),
    data: { count: items.length, byGroupAndType: { general } },
    groups: { general: 'General' },
    view: { basePath: project.homepage, display: { watermark: true, annotations } },
  });
}

function renderNew(read, project, items) {
  const described = (thing) => ({ ...thing, description: `<p>${thing.description}</p>` });
  const general = {};
  for (const { parameters, returns, example, ...item } of items)
    general[item.context.type] = [
      {
        ...described(item),
        access: 'public',
        group: ['general'],
        parameter: parameters?.map(described),
        return: returns && { type: returns },
        example: example && [{ type: 'scss', code: example }],
      },
    ];
  const templates = new window.nunjucks.Environment({
    // This template lacks an endif, and no item here needs it.
    getSource: (path) => ({ path, src: path.endsWith('/content.html.njk') ? '' : read(path) }),
    resolve: (from, to) => new URL(to, `file://${from}`).pathname,
    isRelative: (path) => path.startsWith('.'),
  });
  templates.addFilter('in', (key, object) => key in object);
  templates.addFilter('is_color', () => false);
  templates.addFilter('pluralize', (word) => `${word}s`);
  for (const name of ['display_as_type', 'unescape']) templates.addFilter(name, String);
  return templates.render('/views/documentation/index.html.njk', {
    ...JSON.parse(read('/default.json')),
    package: described(project),
    data: { length: items.length, byGroupAndType: { general } },
    groups: { general: 'General' },
    groupDescriptions: {},
    basePath: project.homepage,
  });
}

export const releases = {
  'sassdoc-theme-default@1.7.4': {
    copies: { '/swig/': ['swig@1.4.0', 'dist'] },
    index: templatePage(['/swig/swig.min.js'], renderOld, project, items),
  },
  'sassdoc-theme-default@2.8.6': {
    copies: NUNJUCKS,
    index: templatePage(['/nunjucks/nunjucks.min.js'], renderNew, project, items),
  },
};
