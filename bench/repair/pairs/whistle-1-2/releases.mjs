const server = { version: '1.0.0', nodeVersion: 'v20.0.0', host: 'library', port: 8899, ipv4: [], ipv6: [] };
const state = { ec: 0, server, plugins: {}, disabledPlugins: {} };
const release = {
  root: 'biz/webui/htdocs',
  answers: {
    '/cgi-bin/init': {
      ...state,
      version: '1.0.0',
      rules: { ec: 0, defaultRules: '# No rules yet', list: [{ name: 'Staging', data: '' }] },
      values: { ec: 0, list: [{ name: 'books.json', data: '[]' }] },
    },
    '/cgi-bin/get-data': { ...state, log: [], svrLog: [], list: [], data: { ids: [], newIds: [], data: {} } },
    '/cgi-bin/server-info': state,
  },
};

export const releases = { 'whistle@1.0.0': release, 'whistle@2.10.10': release };
