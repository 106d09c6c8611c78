import { templatePage } from '../../pages/template-page.mjs';

/** Does what the theme's Gulp tasks do: compiles its Sass, and expands its includes. */
function build(read, page) {
  const sass = {};
  window._cliPkgExports.pop().load({ immutable: window.Immutable }, sass);
  const sources = new Map();
  const importer = {
    canonicalize(address) {
      const path = new URL(address, 'theme:/').pathname.replace(/\.scss$/, '');
      for (const name of [path.replace(/[^/]*$/, '_$&.scss'), `${path}.scss`]) {
        if (!sources.has(name)) sources.set(name, read(name));
        if (sources.get(name) !== undefined) return new URL(`theme:${name}`);
      }
      return null;
    },
    load: ({ pathname }) => ({ contents: sources.get(pathname), syntax: 'scss' }),
  };
  const { css } = sass.compileString(read('/scss/volt.scss'), {
    url: new URL('theme:/scss/volt.scss'),
    importer,
    logger: sass.Logger.silent,
  });
  // Sass leaves this behind, and later scripts would take the page for a CommonJS module.
  delete window.exports;
  const expand = (path, context) =>
    read(path)
      .replace(/@@if \(([^{]*)\) \{([^}]*)\}/g, (_, test, body) =>
        new Function('context', 'environment', `return ${test}`)(context, 'development') ? body : '',
      )
      .replace(/@@include\('\.\/([^']*)'(?:, (\{[^}]*\}))?\)/g, (_, name, values = '{}') =>
        expand(`/partials/${name}`, { ...context, ...JSON.parse(values) }),
      )
      .replace(/@@(\w+)/g, (all, name) => context[name] ?? all);
  return expand(page, {}).replace(/<link[^>]*volt\.css[^>]*>/, () => `<style>${css}</style>`);
}

const page = (path) => templatePage(['/immutable/immutable.min.js', '/sass/sass.dart.js'], build, path);
const release = (bootstrap, copies) => ({
  root: 'src',
  answers: {
    '/pages/dashboard/built.html': page('/pages/dashboard/dashboard.html'),
    '/pages/built-transactions.html': page('/pages/transactions.html'),
  },
  copies: {
    '/immutable/': ['immutable@4.3.4', 'dist'],
    '/sass/': ['sass@1.69.7'],
    '/node_modules/bootstrap/': [bootstrap],
    '/vendor/bootstrap/': [bootstrap],
    '/vendor/chartist/': ['chartist@0.11.4'],
    '/vendor/chartist-plugin-tooltips/': ['chartist-plugin-tooltips@0.0.17'],
    '/vendor/smooth-scroll/': ['smooth-scroll@16.1.3'],
    '/vendor/vanillajs-datepicker/': ['vanillajs-datepicker@1.1.4'],
    ...copies,
  },
});

export const releases = {
  '@themesberg/volt-bootstrap-5-dashboard@1.0.1': release('bootstrap@5.0.0-alpha1', {
    '/vendor/@fortawesome/fontawesome-free/': ['@fortawesome/fontawesome-free@5.13.0'],
    '/vendor/popper.js/': ['popper.js@1.16.0'],
  }),
  '@themesberg/volt-bootstrap-5-dashboard@1.4.1': release('bootstrap@5.0.1', {
    '/node_modules/chartist/': ['chartist@0.11.4'],
    '/node_modules/vanillajs-datepicker/': ['vanillajs-datepicker@1.1.4'],
    '/vendor/@popperjs/core/': ['@popperjs/core@2.11.8'],
    '/vendor/sweetalert2/': ['sweetalert2@11.0.11'],
  }),
};
