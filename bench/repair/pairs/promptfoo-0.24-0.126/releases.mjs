import { callOf } from '../../pages/template-page.mjs';

/** Answers Socket.IO's long polling in the page with `evaluation`, and brings the old release's requests home. */
function answerPolling(evaluation) {
  const packets = [
    '0{"sid":"eval","upgrades":[],"pingInterval":1e6,"pingTimeout":1e6,"maxPayload":1e6}',
    '40{"sid":"eval"}',
    `42${JSON.stringify(['init', evaluation])}`,
  ];
  window.XMLHttpRequest = class extends XMLHttpRequest {
    send(body) {
      if (!body && !packets.length) return;
      super.open('GET', `data:,${encodeURIComponent(body ? 'ok' : packets.shift())}`);
      super.send();
    }
  };
  const { fetch } = window;
  window.fetch = (url, ...rest) => fetch(String(url).replace('http://localhost:15500', '/old'), ...rest);
}

const PROMPTS = ['Who wrote {{title}}?', 'Name the author of {{title}}.'];
const output = (text, pass) => ({
  id: text,
  text,
  pass,
  score: Number(pass),
  prompt: PROMPTS[0],
  latencyMs: 120,
  namedScores: {},
  testCase: {},
  tokenUsage: { total: 12, prompt: 8, completion: 4 },
});
const row = (title, testIdx, ...outputs) => ({ vars: [title], test: { vars: { title } }, testIdx, outputs });
const table = {
  head: {
    vars: ['title'],
    prompts: PROMPTS.map((raw, at) => ({
      raw,
      display: raw,
      label: raw,
      provider: 'echo',
      metrics: { score: 2 - at, testPassCount: 2 - at, testFailCount: at, namedScores: {} },
    })),
  },
  body: [
    row('Emma', 0, output('Jane Austen', true), output('Austen', true)),
    row('Dracula', 1, output('Bram Stoker', true), output('Expected Stoker---Unknown', false)),
  ],
};
const config = { description: 'Authors', prompts: PROMPTS, providers: ['echo'], tests: [] };
const release = (root, page, evaluation, answers) => ({
  root,
  routes: { '/eval/': page },
  links: { '<head>': `<head><script>${callOf(answerPolling, evaluation)}</script>` },
  answers,
});

export const releases = {
  'promptfoo@0.24.2': release(
    'dist/src/web/nextui',
    '/eval/index.html',
    { results: { table }, config },
    {
      '/old/results': { data: ['eval-2024-05-15T10-00-00.json'] },
    },
  ),
  'promptfoo@0.126.0': release(
    'dist/src/app',
    '/index.html',
    { evalId: 'eval-1' },
    {
      '/api/results': {
        data: [{ evalId: 'eval-1', label: 'Authors', createdAt: 1715767200000, numTests: 2 }],
      },
      '/api/eval/eval-1/table': { table, config, version: 4, totalCount: 2, filteredCount: 2 },
      '/api/user/email': { email: null },
    },
  ),
};
