import { templatePage } from '../../pages/template-page.mjs';

const commits = ['Add the loan form', 'Fix the search', 'Start the catalogue'].map((message, at) => ({
  sha1: String(at + 1).repeat(40),
  parents: at < 2 ? [String(at + 2).repeat(40)] : [],
  refs: at ? [] : ['HEAD', 'refs/heads/master'],
  message,
  authorName: 'A Reader',
  authorEmail: 'reader@example.com',
  authorDate: `2015-03-0${9 - at}T12:00:00Z`,
  committerName: 'A Reader',
  committerEmail: 'reader@example.com',
  commitDate: `2015-03-0${9 - at}T12:00:00Z`,
  fileLineDiffs: [],
  additions: 0,
  deletions: 0,
}));
const file = (name) => [
  name,
  { fileName: name, displayName: name, type: 'text', additions: 4, deletions: 1 },
];
/** An answer that is only a string, as JSON. */
const text = (value) => ({ toJSON: () => value });
const answers = {
  '/api/latestversion': { outdated: false },
  '/api/gitversion': { satisfied: true },
  '/api/userconfig': {},
  '/api/fs/exists': true,
  '/api/head': commits.slice(0, 1),
  '/api/log': commits,
  '/api/gitlog': { limit: 25, skip: 0, nodes: commits, isHeadExist: true },
  '/api/status': { branch: 'master', files: Object.fromEntries([file('loans.js'), file('search.js')]) },
  '/api/checkout': text('master'),
  '/api/branches': [{ name: 'master', current: true }],
  '/api/refs': [{ name: 'refs/heads/master', sha1: commits[0].sha1 }],
  '/api/remotes/origin': { address: '/shelves/library.git' },
  '/api/stashes': [],
  '/api/submodules': [],
  '/api/baserepopath': {},
};
const config = {
  rootPath: '',
  bugtracking: false,
  sendUsageStatistics: false,
  autoFetch: false,
  fileSeparator: '/',
  numberOfNodesPerLoad: 25,
  numRefsToShow: 5,
  defaultRepositories: [],
  pluginConfigs: {},
};

/** Fills in the page with the components, as the server does. */
function render(read, components, config) {
  // In two parts, since this function is itself put in a script element.
  const end = ['<', '/script>'].join('');
  const tags = components.flatMap((name) => {
    const folder = `/components/${name}/`;
    const {
      raw = [],
      javascript = [],
      css = [],
      knockoutTemplates = {},
    } = JSON.parse(read(`${folder}ungit-plugin.json`)).exports;
    return [
      ...[raw].flat().map((path) => read(folder + path)),
      ...[javascript].flat().map((path) => `<script src="${folder}${path}">${end}`),
      ...[css].flat().map((path) => `<link rel="stylesheet" href="${folder}${path}" />`),
      ...Object.entries(knockoutTemplates).map(
        ([id, path]) => `<script type="text/html" id="${id}">${read(folder + path)}${end}`,
      ),
    ];
  });
  const socket = {
    on: (event, listener) => event === 'connected' && setTimeout(listener, 0, { socketId: 1 }),
    emit: (_event, _data, done) => done?.(),
  };
  window.io = Object.assign(() => socket, { connect: () => socket });
  // The page's own scripts are left out, since they would load those for statistics and error reports.
  window.Raven = { TraceKit: { report: { subscribe() {} } } };
  const [top] = read('/public/index.html').replaceAll('__ROOT_PATH__', '/public').split('<script');
  localStorage.bugtrackingNagscreenDismissed = true;
  localStorage.NPSSurveyLastDismissed = Date.now();
  window.ungit = { config, version: '', platform: 'linux' };
  return `${top}<script src="/public/js/ungit.js">${end}${tags.join('')}<script>require('ungit-main').start();${end}`;
}

const SHARED =
  `app branches commit commitdiff gitErrors graph header home imagediff login path remotes repository
  staging stash submodules textdiff`.split(/\s+/);
const ungit = (spec, components, ownAnswers) => ({
  copies: { '/images/': [spec, 'public/images'], '/plugins/': [spec, 'components'] },
  answers: { ...answers, ...ownAnswers },
  index: templatePage([], render, [...SHARED, ...components].sort(), config),
});

export const releases = {
  'ungit@0.10.1': ungit('ungit@0.10.1', ['dialogs', 'progressBar', 'refreshButton'], {
    '/api/quickstatus': text('inited'),
    '/api/remotes': ['origin'],
  }),
  'ungit@1.5.30': ungit('ungit@1.5.30', ['crash', 'modals', 'refreshbutton'], {
    '/api/quickstatus': { type: 'inited', gitRootPath: '/library' },
    '/api/remotes': [{ name: 'origin', fetchUrl: '/shelves/library.git', pushUrl: '/shelves/library.git' }],
  }),
};
