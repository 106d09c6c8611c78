const member = (name, type) => ({
  name: `Loans.${name.toLowerCase()}`,
  title: `Loans ${name}`,
  shortTitle: name,
  type,
  isVisible: true,
  public: true,
});
const cube = {
  name: 'Loans',
  title: 'Loans',
  type: 'cube',
  public: true,
  measures: [member('Count', 'number')],
  dimensions: [member('Branch', 'string'), member('Day', 'time')],
  segments: [member('Overdue')],
};
const release = {
  root: 'playground',
  answers: {
    '/playground/context': {
      cubejsToken: 'none',
      basePath: '/cubejs-api',
      anonymousId: 'none',
      telemetry: false,
    },
    '/playground/files': { files: [{ fileName: 'Loans.js', content: "cube('Loans', {});" }] },
    '/playground/db-schema': { tablesSchema: { library: { books: [], loans: [] } } },
    '/cubejs-api/v1/meta': { cubes: [cube] },
  },
};

export const releases = {
  '@cubejs-backend/server-core@0.19.61': release,
  '@cubejs-backend/server-core@1.7.43': release,
};
