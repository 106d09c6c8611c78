const TYPES = { inject: 'input', debug: 'output', change: 'function' };
const NODES = Object.entries(TYPES).map(([type, category]) => {
  const ports = { inputs: type === 'inject' ? 0 : 1, outputs: type === 'debug' ? 0 : 1 };
  const definition = {
    category,
    color: '#a6bbcf',
    defaults: {},
    label: type,
    icon: 'font-awesome/fa-arrow-right',
    ...ports,
  };
  return `RED.nodes.registerType('${type}', ${JSON.stringify(definition)});`;
});
/** The editor asks one address for both the list of nodes and their HTML, and keeps a socket open. */
const SHIM = `<script>
  window.WebSocket = class { send() {} };
  $.ajaxPrefilter((request) => {
    if (request.headers?.Accept === 'text/html') request.url += '.html';
  });
</script>`;

const nodeRed = (version, links) => {
  const spec = `@node-red/editor-client@${version}`;
  return {
    copies: { '/red/': [spec, 'public/red'], '/vendor/': [spec, 'public/vendor'] },
    routes: {
      '/index.html': '/templates/index.mst',
      ...Object.fromEntries(
        ['editor', 'infotips', 'jsonata'].map((name) => [`/locales/${name}`, `/locales/en-US/${name}.json`]),
      ),
    },
    links: {
      '{{ page.title }}': 'Node-RED',
      '{{#page.css}}': '<!--',
      '{{/page.css}}': '-->',
      '{{# page.scripts }}': '<!--',
      '{{/ page.scripts }}': '-->',
      ...links,
    },
    answers: {
      '/theme': { header: { title: 'Node-RED', image: 'red/images/node-red.svg' } },
      '/settings': {
        version,
        httpNodeRoot: '/',
        context: { default: 'memory', stores: ['memory'] },
        libraries: [],
        codeEditor: { lib: 'ace' },
        editorTheme: { tours: false, languages: ['en-US'] },
      },
      '/settings/user': { editor: { view: { 'view-show-tips': false } }, 'menu-menu-item-show-tips': false },
      '/locales/node-red': {},
      '/plugins': [],
      '/plugins.html': ' ',
      '/plugins/messages': {},
      '/icons': { 'node-red': [] },
      '/nodes/messages': {},
      '/nodes': [
        {
          id: 'node-red/core',
          name: 'core',
          module: 'node-red',
          version,
          enabled: true,
          types: Object.keys(TYPES),
        },
      ],
      '/nodes.html': `<!-- --- [red-module:node-red/core] --- -->\n<script>${NODES.join('')}</script>`,
      '/library/flows': {},
      '/flows': {
        rev: '1',
        flows: [
          { id: 'loans', type: 'tab', label: 'Loans' },
          { id: 'returns', type: 'tab', label: 'Returns' },
          { id: 'start', type: 'inject', z: 'loans', x: 160, y: 120, wires: [['log']] },
          { id: 'log', type: 'debug', z: 'loans', x: 400, y: 120, wires: [] },
        ],
      },
    },
  };
};

export const releases = {
  '@node-red/editor-client@0.20.8': nodeRed('0.20.8', {
    '{{#header.url}}<a href="{{.}}">{{/header.url}}{{#header.image}}<img src="{{.}}">{{/header.image}}':
      '<img src="red/images/node-red.png">',
    '{{ header.title }}': 'Node-RED',
    '{{#header.url}}</a>{{/header.url}}': '',
    '<script src="{{ asset.red }}">': `${SHIM}<script src="red/red.min.js">`,
    '{{ asset.main }}': 'red/main.min.js',
  }),
  '@node-red/editor-client@4.0.9': nodeRed('4.0.9', {
    '{{#asset.vendorMonaco}}': '<!--',
    '{{/asset.vendorMonaco}}': '-->',
    '{{#sessionMessages}}': '<!--',
    '{{/sessionMessages}}': '-->',
    '<script src="{{{ asset.red }}}': `${SHIM}<script src="red/red.min.js`,
    '{{{ asset.main }}}': 'red/main.min.js',
  }),
};
