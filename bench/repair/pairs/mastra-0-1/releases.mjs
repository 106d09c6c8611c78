const tool = { id: 'find-book', description: 'Finds a book in the catalogue' };
const agent = {
  id: 'librarian',
  name: 'Librarian',
  instructions: 'Help readers to find books.',
  provider: 'example',
  modelId: 'small',
  tools: {},
  workflows: {},
  agents: {},
};
const answers = {
  '/api/agents': { librarian: agent },
  '/api/agents/librarian': agent,
  '/api/tools': { 'find-book': tool },
  '/api/workflows': {},
  '/api/memory/config': { config: {} },
  '/api/editor/builder/settings': { enabled: false },
  '/api/processors': {},
  '/api/scores/scorers': {},
  '/api/mcp/v0/servers': { servers: [] },
  '/api/workspaces': { workspaces: [] },
  '/api/memory/status': { result: false },
  '/api/auth/capabilities': { enabled: false, login: null },
  '/api/system/packages': { packages: [] },
};
const routes = Object.fromEntries(
  ['/agents', '/tools', '/agents/librarian/chat', '/agents/librarian/chat/new'].map((path) => [
    path,
    '/index.html',
  ]),
);

export const releases = {
  'mastra@0.2.8': { root: 'src/playground/dist', answers, routes },
  'mastra@1.31.0': {
    root: 'dist/studio',
    answers,
    routes,
    // What its server fills in. The settings that remain are left empty.
    links: {
      '%%MASTRA_STUDIO_BASE_PATH%%': '',
      '%%MASTRA_API_PREFIX%%': '/api',
      '%%MASTRA_AUTO_DETECT_URL%%': 'true',
      '%%MASTRA_TELEMETRY_DISABLED%%': 'true',
      "'%%": "'' && '",
    },
  },
};
