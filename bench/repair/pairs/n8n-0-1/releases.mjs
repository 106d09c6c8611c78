import { socketScript } from '../../pages/socket-script.mjs';

const nodeType = (name, displayName, icon, group, inputs) => ({
  name: `n8n-nodes-base.${name}`,
  displayName,
  description: displayName,
  icon: `fa:${icon}`,
  group: [group],
  version: 1,
  defaults: { name: displayName, color: '#408000' },
  inputs,
  outputs: ['main'],
  properties: [],
});
const NODE_TYPES = [
  nodeType('start', 'Start', 'play', 'input', []),
  nodeType('set', 'Set', 'pen', 'input', ['main']),
];
const WORKFLOW = {
  id: '1',
  name: 'Send reminders',
  active: false,
  activeVersionId: null,
  nodes: NODE_TYPES.map(({ name, displayName }, at) => ({
    id: name,
    name: displayName,
    type: name,
    typeVersion: 1,
    position: [400 + at * 240, 260 + at * 80],
    parameters: {},
  })),
  connections: { Start: { main: [[{ node: 'Set', type: 'main', index: 0 }]] } },
  settings: {},
  tags: [],
};
const SETTINGS = {
  timezone: 'UTC',
  urlBaseWebhook: '/',
  endpointWebhook: 'webhook',
  versionNotifications: { enabled: false },
  telemetry: { enabled: false },
};
const rest = (answers) =>
  Object.fromEntries(Object.entries(answers).map(([path, data]) => [`/rest/${path}`, { data }]));
const routes = { '/workflow/1': '/index.html' };
/** Nothing is pushed to the page, but it must find its connection open. */
const PUSH = `${socketScript()}<script>window.EventSource = WebSocket;</script>`;

const scopes = ['create', 'read', 'update', 'delete', 'list', 'execute', 'share', 'move'].flatMap((verb) =>
  ['workflow', 'credential', 'tag'].map((noun) => `${noun}:${verb}`),
);
const project = { id: 'own', name: 'Ada', type: 'personal', scopes, relations: [] };

export const releases = {
  'n8n-editor-ui@0.104.0': {
    root: 'dist',
    routes,
    copies: { '/%BASE_PATH%/': ['n8n-editor-ui@0.104.0', 'dist'] },
    links: { '/%BASE_PATH%/': '/', '<head>': `<head>${PUSH}` },
    answers: rest({
      settings: { ...SETTINGS, versionCli: '0.134.0' },
      'node-types': NODE_TYPES,
      'credential-types': [],
      credentials: [],
      active: [],
      tags: [],
      'workflows/1': WORKFLOW,
    }),
  },
  'n8n-editor-ui@1.123.43': {
    root: 'dist',
    routes,
    copies: { '/%7B%7BBASE_PATH%7D%7D/': ['n8n-editor-ui@1.123.43', 'dist'] },
    links: {
      '<script src="/{{BASE_PATH}}/static/base-path.js" type="text/javascript">': `<script>window.BASE_PATH = '/';`,
      '%CONFIG_TAGS%': `<meta name="n8n:config:rest-endpoint" content="${btoa('rest')}">${PUSH}`,
    },
    answers: {
      '/types/nodes.json': NODE_TYPES,
      '/types/credentials.json': [],
      '/healthz': { status: 'ok' },
      ...rest({
        settings: {
          ...SETTINGS,
          versionCli: '1.123.43',
          settingsMode: 'authenticated',
          urlBaseEditor: '/',
          defaultLocale: 'en',
          pushBackend: 'websocket',
          workflowTagsDisabled: false,
          userManagement: { showSetupOnFirstLoad: false, authenticationMethod: 'email', quota: -1 },
          authCookie: { secure: false },
          sso: { saml: {}, ldap: {}, oidc: {} },
          enterprise: { projects: { team: { limit: 0 } } },
          license: { environment: 'production' },
          deployment: { type: 'default' },
          publicApi: { enabled: false, swaggerUi: {} },
          templates: { enabled: false },
          posthog: { enabled: false },
          banners: { dismissed: ['V1'] },
          dynamicBanners: { enabled: false },
          mfa: {},
          folders: {},
          security: {},
          workflowHistory: {},
          allowedModules: {},
          activeModules: [],
          envFeatureFlags: {},
        },
        login: {
          id: 'ada',
          firstName: 'Ada',
          lastName: 'Reed',
          email: 'ada@library.example',
          role: 'global:owner',
          globalScopes: scopes,
          settings: {},
        },
        'module-settings': {},
        roles: { global: [], project: [], credential: [], workflow: [] },
        projects: [project],
        'projects/my-projects': [project],
        'projects/personal': project,
        'projects/own': project,
        'projects/count': { personal: 1, team: 0 },
        'active-workflows': [],
        credentials: [],
        'credentials/for-workflow': [],
        variables: [],
        users: { count: 0, items: [] },
        tags: [],
        'workflows/1': { ...WORKFLOW, scopes, homeProject: project },
        'workflows/1/exists': { exists: true },
      }),
    },
  },
};
