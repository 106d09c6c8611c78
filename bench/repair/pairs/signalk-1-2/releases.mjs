import { callOf } from '../../pages/template-page.mjs';

const EVENTS = [
  {
    type: 'SERVERSTATISTICS',
    data: {
      deltaRate: 12,
      numberOfAvailablePaths: 48,
      wsClients: 2,
      uptime: 7500,
      providerStatistics: { gps: { deltaRate: 8 }, wind: { deltaRate: 4 } },
    },
  },
  {
    type: 'PROVIDERSTATUS',
    data: ['gps', 'wind'].map((id) => ({ id, type: 'status', statusType: 'provider', message: 'Connected' })),
  },
];

/** Stands in for the socket on which the server sends its figures. */
function replaceSocket(events) {
  window.WebSocket = class {
    static OPEN = 1;
    constructor() {
      setTimeout(() => {
        this.readyState = 1;
        this.onopen();
        for (const event of events) this.onmessage({ data: JSON.stringify(event) });
      }, 100);
    }
    send() {}
    close() {}
  };
}

const ROUTES = {
  '/loginStatus': {
    status: 'loggedIn',
    username: 'ada',
    userLevel: 'admin',
    authenticationRequired: true,
    readOnlyAccess: false,
  },
  '/plugins': [],
  '/webapps': [],
  '/addons': [],
  '/appstore/available': { available: [], installed: [], installing: [], updates: [], storeAvailable: true },
  '/settings': {
    port: 3000,
    sslport: 3443,
    options: { mdns: true, ssl: false, wsCompression: false },
    interfaces: { appstore: true, plugins: true, rest: true, tcp: true, webapps: true, ws: true },
    pruneContextsMinutes: 60,
    loggingDirectory: 'logs',
    courseApi: { apiOnly: false },
  },
  '/vessel': {
    name: 'Dulcibella',
    mmsi: '211000000',
    uuid: '',
    draft: 1.2,
    length: 9,
    beam: 2.5,
    height: 11,
  },
};
const release = (prefix) => ({
  root: 'public',
  answers: {
    '/signalk': { server: { id: 'signalk-server-node', version: '1.0.0' } },
    ...Object.fromEntries(Object.entries(ROUTES).map(([path, answer]) => [prefix + path, answer])),
  },
  links: { '%ADDONSCRIPTS%': '', '<head>': `<head><script>${callOf(replaceSocket, EVENTS)}</script>` },
});

export const releases = {
  '@signalk/server-admin-ui@1.2.2': release(''),
  '@signalk/server-admin-ui@2.38.0': {
    ...release('/skServer'),
    copies: { '/assets/public_src/': ['@signalk/server-admin-ui@2.38.0', 'public'] },
  },
};
