export const releases = {
  '@modelcontextprotocol/inspector-client@0.4.1': { root: 'dist' },
  '@modelcontextprotocol/inspector@2.12.0': {
    root: 'clients/web/dist',
    answers: {
      '/api/config': { defaultEnvironment: {} },
      '/api/servers': { mcpServers: { everything: { type: 'stdio', command: 'mcp-server-everything' } } },
    },
  },
};
