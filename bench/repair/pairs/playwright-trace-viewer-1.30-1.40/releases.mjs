const STEPS = [
  ['page.goto', 'goto', { url: '/catalogue' }],
  ['page.fill', 'fill', { selector: '#title', value: 'Orlando' }],
  ['page.click', 'click', { selector: '#borrow' }],
];
const calls = STEPS.map(([apiName, method, params], at) => ({
  apiName,
  method,
  params,
  pageId: 'page@1',
  startTime: 1000 + at * 500,
  endTime: 1400 + at * 500,
  wallTime: 1700000000000 + at * 500,
  log: [],
}));
const context = (actions) => ({
  traceUrl: 'loan.zip',
  isPrimary: true,
  startTime: 1000,
  endTime: 2400,
  wallTime: 1700000000000,
  browserName: 'chromium',
  platform: 'linux',
  sdkLanguage: 'javascript',
  title: 'A reader borrows a book',
  options: { viewport: { width: 1280, height: 720 }, deviceScaleFactor: 1, isMobile: false },
  pages: [],
  resources: [],
  events: [],
  errors: [],
  stdio: [],
  objects: {},
  initializers: {},
  hasSource: true,
  actions,
});
/** The viewer's service worker, which unpacks a trace, gives way to `answers`. */
const links = {
  '<head>': `<head><script>
    const worker = Object.assign(new EventTarget(), { controller: {}, register() {} });
    Object.defineProperty(navigator, 'serviceWorker', { value: worker });
  </script>`,
};

export const releases = {
  'playwright-core@1.30.0': {
    root: 'lib/webpack/traceViewer',
    links,
    answers: {
      '/context': context(
        calls.map((call) => ({
          type: 'action',
          metadata: { ...call, id: call.method, type: 'Frame', snapshots: [] },
        })),
      ),
    },
  },
  'playwright-core@1.40.1': {
    root: 'lib/vite/traceViewer',
    links,
    answers: {
      '/contexts': [
        context(calls.map((call) => ({ ...call, type: 'action', callId: call.method, class: 'Frame' }))),
      ],
    },
  },
};
