const items = (...names) => names.map((name) => ({ raw: `${name}.png`, encoded: `sample.png?${name}` }));
const REPORT = {
  type: 'danger',
  hasFailed: true,
  failedItems: items('checkout'),
  hasNew: true,
  newItems: items('basket'),
  hasDeleted: true,
  deletedItems: items('wish-list'),
  hasPassed: true,
  passedItems: items('home'),
  actualDir: '/sample/actual',
  expectedDir: '/sample/expected',
  diffDir: '/sample/diff',
  ximgdiffConfig: { enabled: false, workerUrl: 'data:,' },
};

/** The command writes the report and its script into the template. The pictures are the old release's samples. */
const release = (folder, script, copies, links) => ({
  routes: { '/index.html': '/template/template.html' },
  copies: { '/sample/': ['reg-cli@0.13.1', 'report/sample'], ...copies },
  links: {
    '{{&report}}': JSON.stringify(REPORT),
    '{{&faviconData}}': 'data:,',
    '{{&js}}': `</script><script src="${folder}/${script}">`,
    ...links,
  },
});

export const releases = {
  'reg-cli@0.13.1': release('/report/dist', 'build.js', {
    'https://cdn.jsdelivr.net/semantic-ui/2.2.7/': ['semantic-ui@2.5.0', 'dist'],
  }),
  'reg-cli@0.18.16': release(
    '/report/ui/dist',
    'report.js',
    {},
    { '{{&css}}': '@import "/report/ui/dist/style.css";' },
  ),
};
