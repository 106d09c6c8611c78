import { packagesInPage, startNode } from '../../pages/node-in-page.mjs';
import { NUNJUCKS } from '../../pages/nunjucks-page.mjs';
import { templatePage } from '../../pages/template-page.mjs';

const BUTTON = '<button class="button">Borrow</button>';

/** Stands in for Fractal, with a library of four components. It gives what either release's templates ask for. */
function render(read, { require, modules, nothing }, isOld, html) {
  const list = (items, rest) => {
    const self = { size: items.length, items: () => items, toArray: () => items, ...rest };
    for (const name of ['filter', 'filterAll', 'files', 'entities', 'collections']) self[name] = () => self;
    return self;
  };
  const named = (label) => ({
    label,
    title: label,
    id: label.toLowerCase(),
    handle: label.toLowerCase(),
    name: label.toLowerCase(),
  });
  const context = { text: 'Borrow' };
  const variant = { getContentSync: () => html, defaultVariant: () => ({ context }) };
  const component = (label) => ({
    ...named(label),
    type: 'component',
    isComponent: true,
    status: { label: 'Ready', color: '#29CC29' },
    notes: 'Use one on a page.',
    variants: () => list([variant], { default: () => variant }),
    assets: () => list([]),
    resources: () => list([]),
    component: () => named(label),
    render: () => html,
    getPreviewContent: () => html,
    hasContext: () => true,
    getResolvedContext: () => context,
  });
  const [button, ...others] = ['Button', 'Card', 'Checkbox', 'Select'].map(component);
  const forms = list(others.slice(1), { ...named('Forms'), type: 'collection', isCollection: true });
  const components = list([button, others[0], forms], {
    ...named('Components'),
    find: () => button,
    rootCollections: () => ({ filter: () => [components] }),
  });
  const doc = (label, path) => ({ ...named(label), path, type: 'page', isDoc: true });
  const docs = list([doc('Overview', ''), doc('Colours', 'colours')], {
    ...named('Documentation'),
    name: 'docs',
    renderString: String,
  });

  const urlFromRoute = (route, { handle, path }) =>
    route === 'page' ? `/docs/${path}` : `/components/${route.replace('component', 'detail')}/${handle}`;
  let config = { contextFormat: 'json' };
  const get = (from) => (key) => key.split('.').reduce((part, name) => part?.[name], from);
  if (!isOld) {
    // The theme works out its own settings, and hands them to Fractal's class.
    modules['@frctl/web'] = {
      Theme: new Proxy(class {}, {
        construct(_, [, settings]) {
          config = settings;
          return nothing;
        },
      }),
    };
    require('@frctl/mandelbrot/src/theme')();
    config.information[0].value = new Date(2024, 4, 15);
  }
  const project = { project: { title: 'Library components' } };
  const request = { params: { handle: 'button' } };
  const frctl = {
    components,
    docs,
    assets: { visible: () => [] },
    env: {},
    config: project,
    get: get(project),
    web: { request, server: { sync: true } },
    theme: { config, get: get(config), urlFromRoute, urlPath: String, stylesheet: '/theme/css/default.css' },
  };

  const getSource = (path) => ({ path, src: read(`/views/${path}`).replace(/{% throw404 .*?%}/, '') });
  const engine = new window.nunjucks.Environment({ getSource }, { autoescape: false });
  for (const name of ['async', 'resolve', 'beautify', 'linkHandles', 'linkRefs', 'componentPath'])
    engine.addFilter(name, (value) => value);
  for (const name of ['format', 'stringify']) engine.addFilter(name, (value) => JSON.stringify(value));
  engine.addFilter('isError', () => false);
  engine.addFilter('render', (value) => value.render?.() ?? value);
  engine.addFilter('highlight', (code) => String(code).replaceAll('<', '&lt;'));
  engine.addFilter('url', (item) =>
    item.path === '' ? '/' : urlFromRoute(item.isDoc ? 'page' : 'component', item),
  );
  engine.addGlobal('frctl', frctl).addGlobal('path', String).addGlobal('request', request);
  return engine.render('pages/components/detail.nunj');
}

function release(spec, mount, isOld) {
  const served = packagesInPage([spec, 'lodash@4.17.21']);
  const start = `(read, ...values) => (${render})(read, (${startNode})(read), ...values)`;
  return {
    copies: { ...NUNJUCKS, ...served.copies, [mount]: [spec, 'dist'] },
    answers: {
      ...served.answers,
      '/components/detail/button': templatePage(['/nunjucks/nunjucks.min.js'], start, isOld, BUTTON),
      '/components/preview/button': BUTTON,
    },
  };
}

export const releases = {
  '@frctl/mandelbrot@0.4.3': release('@frctl/mandelbrot@0.4.3', '/theme/', true),
  '@frctl/mandelbrot@1.10.3': release('@frctl/mandelbrot@1.10.3', '/themes/mandelbrot/', false),
};
