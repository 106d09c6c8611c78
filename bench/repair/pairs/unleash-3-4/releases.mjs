const AVATAR = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><circle cx="20" cy="20" r="20" fill="teal"/></svg>')}`;
const createdAt = '2022-03-01T10:00:00Z';
const features = [
  ['new-checkout', 'The checkout in one step', 'release'],
  ['dark-theme', 'A dark theme for the shop', 'experiment'],
  ['pause-orders', 'Stops new orders', 'kill-switch'],
].map(([name, description, type]) => ({
  name,
  description,
  type,
  project: 'default',
  enabled: true,
  stale: false,
  strategies: [{ name: 'default', parameters: {} }],
  variants: [],
  environments: [],
  createdAt,
}));
const strategies = [
  { name: 'default', description: 'On for everyone', editable: false, deprecated: false, parameters: [] },
  { name: 'byRegion', description: 'On in some regions', editable: true, deprecated: false, parameters: [] },
];
const permissions = (list) => ({
  user: { id: 1, name: 'Ada', email: 'ada@shop.example', imageUrl: AVATAR },
  permissions: list,
});

const release = (version, user) =>
  Object.fromEntries(
    Object.entries({
      'ui-config': {
        name: 'Unleash',
        slogan: 'The feature toggle service',
        version,
        flags: {},
        links: [],
        versionInfo: { current: { oss: version }, latest: {}, isLatest: true },
      },
      user,
      features: { version: 1, features },
      strategies: { version: 1, strategies },
      'feature-types': { types: features.map(({ type }) => ({ id: type, name: type, description: type })) },
      projects: { projects: [{ id: 'default', name: 'Default' }] },
      context: [],
      tags: { tags: [] },
      'tag-types': { tagTypes: [] },
      'metrics/feature-toggles': { lastHour: {}, lastMinute: {} },
      'metrics/seen-apps': {},
    }).map(([path, answer]) => [`/api/admin/${path}`, answer]),
  );

export const releases = {
  'unleash-frontend@3.15.0': {
    root: 'dist',
    answers: release('3.15.0', { ...permissions([]).user, permissions: ['ADMIN'] }),
    copies: { '/icons/': ['material-icons@1.13.14', 'iconfont'] },
    links: { 'https://fonts.googleapis.com/icon?family=Material+Icons': '/icons/material-icons.css' },
  },
  'unleash-frontend@4.14.8': {
    root: 'build',
    answers: release('4.14.8', {
      ...permissions([{ permission: 'ADMIN' }]),
      feedback: [],
      splash: { operators: true },
    }),
    routes: { '/features': '/index.html', '/strategies': '/index.html' },
    links: { '::baseUriPath::': '', '::cdnPrefix::': '', '::faviconPrefix::': '' },
  },
};
