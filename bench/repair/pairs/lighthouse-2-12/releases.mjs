const ADDRESS = 'https://library.example/';
const TIME = '2024-05-15T10:00:00.000Z';
/** A plain picture of 60 by 100 pixels, in Base64. */
const FRAME =
  'iVBORw0KGgoAAAANSUhEUgAAADwAAABkAQMAAADg78GrAAAAA1BMVEUAgIBxQSaxAAAAEUlEQVR4nGNgGAWjYBQMJAAAA4QAAeBWEigAAAAASUVORK5CYII=';
const FRAMES = [1, 2, 3, 4, 5, 6, 7, 8].map((at) => ({ timing: at * 500, data: FRAME }));
/** One run, which is written out below in the format of each release. An audit is [id, title, score, kind, ms]. */
const CATEGORIES = [
  [
    'performance',
    'Performance',
    62,
    [
      ['first-contentful-paint', 'First Contentful Paint', 70, 'metric', 2400],
      ['speed-index', 'Speed Index', 55, 'metric', 3900],
      ['render-blocking-resources', 'Eliminate render-blocking resources', 0, 'saving', 900],
      ['unminified-css', 'Minify CSS', 0, 'saving', 300],
      ['dom-size', 'Avoid an excessive DOM size', 0, 'diagnostic'],
      ['redirects', 'Avoid multiple page redirects', 100, 'diagnostic'],
    ],
  ],
  [
    'accessibility',
    'Accessibility',
    81,
    [
      ['image-alt', 'Image elements do not have [alt] attributes', 0],
      ['document-title', 'Document has a title element', 100],
    ],
  ],
  [
    'best-practices',
    'Best Practices',
    93,
    [
      ['errors-in-console', 'Browser errors were logged to the console', 0],
      ['is-on-https', 'Uses HTTPS', 100],
    ],
  ],
];
const shown = (ms) => (ms ? `${ms / 1000} s` : '');

const OLD_GROUPS = { metric: 'perf-metric', saving: 'perf-hint', diagnostic: 'perf-info' };
const OLD_REPORT = {
  lighthouseVersion: '2.9.4',
  generatedTime: TIME,
  url: ADDRESS,
  userAgent: 'Chrome/124.0.0.0',
  runtimeConfig: { environment: [{ name: 'Device Emulation', description: 'Nexus 5X', enabled: true }] },
  reportGroups: {
    'perf-metric': { title: 'Metrics' },
    'perf-hint': { title: 'Opportunities' },
    'perf-info': { title: 'Diagnostics' },
  },
  reportCategories: CATEGORIES.map(([id, name, score, audits]) => ({
    id,
    name,
    score,
    description: '',
    audits: audits.map(([id, description, score, kind, ms]) => ({
      id,
      score,
      group: OLD_GROUPS[kind],
      result: {
        description,
        helpText: '',
        scoringMode: 'binary',
        rawValue: ms,
        displayValue: shown(ms),
        extendedInfo: { value: {} },
      },
    })),
  })),
};
OLD_REPORT.reportCategories[0].audits.push({
  id: 'screenshot-thumbnails',
  result: { details: { type: 'filmstrip', scale: 4000, items: FRAMES } },
});

const NEW_GROUPS = { metric: 'metrics', saving: 'diagnostics', diagnostic: 'diagnostics' };
const ACRONYMS = { 'first-contentful-paint': 'FCP', 'speed-index': 'SI' };
const NEW_REPORT = {
  lighthouseVersion: '12.2.1',
  fetchTime: TIME,
  finalDisplayedUrl: ADDRESS,
  gatherMode: 'navigation',
  userAgent: 'Chrome/124.0.0.0',
  environment: {
    hostUserAgent: 'Chrome/124.0.0.0',
    networkUserAgent: 'Chrome/124.0.0.0',
    benchmarkIndex: 1500,
  },
  configSettings: {
    locale: 'en-US',
    formFactor: 'mobile',
    channel: 'cli',
    throttlingMethod: 'provided',
    throttling: {},
    screenEmulation: { mobile: true },
  },
  i18n: { rendererFormattedStrings: {} },
  categoryGroups: { metrics: { title: 'Metrics' }, diagnostics: { title: 'Diagnostics' } },
  categories: {},
  audits: {
    'screenshot-thumbnails': {
      id: 'screenshot-thumbnails',
      scoreDisplayMode: 'informative',
      details: { type: 'filmstrip', scale: 4000, items: FRAMES },
    },
  },
};
for (const [id, title, score, audits] of CATEGORIES) {
  const auditRefs = audits.map(([id, , , kind]) => ({
    id,
    acronym: ACRONYMS[id],
    weight: ACRONYMS[id] ? 10 : 0,
    group: NEW_GROUPS[kind],
  }));
  NEW_REPORT.categories[id] = { id, title, score: score / 100, auditRefs };
  for (const [id, title, score, kind, ms] of audits)
    NEW_REPORT.audits[id] = {
      id,
      title,
      description: '',
      score: score / 100,
      scoreDisplayMode: kind ? 'numeric' : 'binary',
      numericValue: ms,
      displayValue: shown(ms),
    };
}
NEW_REPORT.categories.performance.auditRefs.push({ id: 'screenshot-thumbnails', weight: 0, group: 'hidden' });

const RENDERERS = [
  'util',
  'dom',
  'details-renderer',
  'crc-details-renderer',
  'category-renderer',
  'performance-category-renderer',
  'report-renderer',
];

export const releases = {
  'lighthouse@2.9.4': {
    root: 'lighthouse-core/report/v2',
    index: `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>Lighthouse Report</title>
  <link rel="stylesheet" href="/report-styles.css" />
  <body class="lh-root lh-vars">
    <div hidden></div>
    <main></main>
    ${RENDERERS.map((name) => `<script src="/renderer/${name}.js"></script>`).join('')}
    <script type="module">
      document.querySelector('[hidden]').innerHTML = await (await fetch('/templates.html')).text();
      new ReportRenderer(new DOM(document)).renderReport(${JSON.stringify(OLD_REPORT)}, document.querySelector('main'));
    </script>
  </body>
</html>`,
  },
  'lighthouse@12.2.1': {
    root: 'dist/report',
    index: `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>Lighthouse Report</title>
  <body style="margin: 0">
    <div id="lh-log"></div>
    <script>window.__LIGHTHOUSE_JSON__ = ${JSON.stringify(NEW_REPORT)};</script>
    <script src="/standalone.js"></script>
    <script>__initLighthouseReport__();</script>
  </body>
</html>`,
  },
};
