import { socketScript } from '../../pages/socket-script.mjs';

const REQUESTS = [
  ['GET', '/', 200, 'text/html'],
  ['GET', '/books.json', 200, 'application/json'],
  ['POST', '/loans', 403, 'text/plain'],
].map(([method, path, statusCode, mime], at) => ({
  _id: at + 1,
  id: at + 1,
  method,
  protocol: 'http',
  host: 'library.example',
  path,
  url: `http://library.example${path}`,
  statusCode,
  mime,
  startTime: 1700000000000 + at * 1000,
  duration: 40,
  reqHeader: {},
  resHeader: {},
}));
const links = { '<head>': `<head>${socketScript()}` };

export const releases = {
  'anyproxy@3.10.4': {
    root: 'web',
    answers: { '/lastestLog': REQUESTS },
    // The server fills in this template. Its menu of custom buttons is empty.
    links: {
      ...links,
      '{@if customMenu.length}': '<!--',
      '{@/if}': '-->',
      '${rule}': 'the default rule',
    },
  },
  'anyproxy@4.1.3': {
    root: 'web',
    answers: {
      '/latestLog': REQUESTS,
      '/api/getInitData': {
        status: 'success',
        rootCAExists: true,
        ruleSummary: 'the default rule',
        ipAddress: ['127.0.0.1'],
        port: '',
        appVersion: '4.1.3',
      },
    },
    links,
  },
};
