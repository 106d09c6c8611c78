const SWAGGER_UI = { ownPages: 'swagger-ui' };
const GRAPHIQL = {
  copies: { '/react/': ['react@18.3.1', 'umd'], '/react-dom/': ['react-dom@18.3.1', 'umd'] },
  index: `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>GraphiQL</title>
  <link rel="stylesheet" href="/graphiql.min.css" />
  <body style="margin: 0">
    <div id="graphiql" style="height: 100vh"></div>
    <script src="/react/react.production.min.js"></script>
    <script src="/react-dom/react-dom.production.min.js"></script>
    <script src="/graphiql.min.js"></script>
    <script>
      const props = {
        fetcher: async () => ({ data: {} }),
        schema: null,
        query: 'query Books($author: String) { books(author: $author) { title } }',
        variables: '{ "author": "Woolf" }',
        headerEditorEnabled: true,
      };
      ReactDOM.render(React.createElement(GraphiQL, props), document.getElementById('graphiql'));
    </script>
  </body>
</html>`,
};
const fullCalendarPage = (tags, start) => `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>FullCalendar</title>
  ${tags}
  <body style="margin: 20px auto; max-width: 860px; font: 14px sans-serif">
    <div id="calendar"></div>
    <script>
      const today = '2024-05-15';
      const events = [
        { title: 'Conference', start: '2024-05-07', end: '2024-05-10' },
        { title: 'Meeting', start: '2024-05-14T10:30:00' },
        { title: 'Lunch', start: '2024-05-14T12:00:00' },
        { title: 'Release notes', start: '2024-05-23', url: '/notes' },
      ];
      ${start}
    </script>
  </body>
</html>`;
/** Both releases get the same toolbar. Each leaves out the buttons that it does not know by these names. */
const tinyMce = (plugins) => ({
  index: `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>TinyMCE</title>
  <textarea id="text"><p>Dear reader,</p></textarea>
  <script src="/tinymce.min.js"></script>
  <script>
    tinymce.init({
      selector: '#text',
      height: 400,
      plugins: 'code fullscreen image link lists searchreplace table ${plugins}',
      toolbar: [
        'undo redo | formatselect blocks | bold italic forecolor | alignleft aligncenter alignright | bullist numlist',
        'link image table toc | searchreplace spellchecker | fullpage code fullscreen',
      ],
    });
  </script>
</html>`,
});
const JOB = {
  id: '41',
  name: 'welcome',
  timestamp: 1715767200000,
  processedOn: 1715767260000,
  finishedOn: 1715767262000,
  progress: 40,
  attempts: 1,
  delay: 0,
  isFailed: true,
  failedReason: 'The mailbox is full',
  stacktrace: ['Error: The mailbox is full'],
  opts: { attempts: 1 },
  data: { to: 'ada@example.com' },
  returnValue: null,
};
const JOB_COUNTS = { active: 1, waiting: 4, completed: 12, failed: 1, delayed: 2, paused: 0 };
const bullBoard = (basePath) => ({
  root: 'dist',
  routes: { '/queue/mail': '/index.ejs' },
  links: { '<%= basePath %>': basePath, '<%= title %>': 'Bull Dashboard', '<%- uiConfig %>': '{}' },
  answers: {
    '/api/queues': {
      stats: {
        redis_version: '7.2.4',
        used_memory: '2097152',
        total_system_memory: '8589934592',
        mem_fragmentation_ratio: '1.2',
        connected_clients: '6',
        blocked_clients: '1',
      },
      queues: ['mail', 'reports'].map((name) => ({
        name,
        type: 'bull',
        statuses: ['latest', ...Object.keys(JOB_COUNTS)],
        counts: JOB_COUNTS,
        jobs: [JOB],
        pagination: { pageCount: 1, range: { start: 0, end: 9 } },
        readOnlyMode: false,
        allowRetries: true,
        isPaused: false,
      })),
    },
  },
});
const MAILS = ['Welcome to the library', 'Your loan is due'].map((subject, at) => ({
  id: `mail${at}`,
  subject,
  from: [{ address: 'desk@example.com', name: 'The desk' }],
  to: [{ address: 'ada@example.com', name: 'Ada' }],
  time: `2024-05-1${5 - at}T10:00:00Z`,
  date: `2024-05-1${5 - at}T10:00:00Z`,
  read: true,
  size: 512,
  sizeHuman: '512 Bytes',
  headers: { subject },
  text: 'Dear reader,',
  html: '<p>Dear reader,</p>',
}));
const mailDevAnswers = (api, version) => ({
  [`${api}/config`]: { version, smtpPort: 1025, isOutgoingEnabled: true, outgoingHost: 'smtp.example.com' },
  [`${api}/email`]: MAILS,
  [`${api}/email/summary`]: { items: MAILS, total: 2, storeTotal: 2, unread: 0, skip: 0, limit: 50 },
  [`${api}/email/mail0`]: MAILS[0],
  [`${api}/email/mail0/html`]: MAILS[0].html,
});

export const releases = {
  '@bull-board/ui@3.2.8': bullBoard(''),
  '@bull-board/ui@6.21.3': bullBoard('/'),
  '@maildev/ui@3.0.0': { root: 'dist', answers: mailDevAnswers('/api', '3.0.0') },
  'fullcalendar@3.10.5': {
    root: 'dist',
    copies: { '/jquery/': ['jquery@3.4.1', 'dist'], '/moment/': ['moment@2.24.0', 'min'] },
    index: fullCalendarPage(
      `<link rel="stylesheet" href="/fullcalendar.min.css" />
      <script src="/jquery/jquery.min.js"></script>
      <script src="/moment/moment.min.js"></script>
      <script src="/fullcalendar.min.js"></script>`,
      `const header = { left: 'prev,next today', center: 'title', right: 'month,agendaWeek,agendaDay,listWeek' };
      $('#calendar').fullCalendar({ header, now: today, events });`,
    ),
  },
  'fullcalendar@6.1.22': {
    index: fullCalendarPage(
      '<script src="/index.global.min.js"></script>',
      `const headerToolbar = { left: 'prev,next today', center: 'title', right: 'dayGridMonth,timeGridWeek,timeGridDay,listWeek' };
      new FullCalendar.Calendar(document.getElementById('calendar'), { headerToolbar, now: today, events }).render();`,
    ),
  },
  'graphiql@1.4.8': GRAPHIQL,
  'graphiql@3.8.3': GRAPHIQL,
  'maildev@2.1.0': { root: 'app', answers: mailDevAnswers('', '2.1.0') },
  'swagger-ui-dist@3.52.5': SWAGGER_UI,
  'swagger-ui-dist@4.19.1': SWAGGER_UI,
  'swagger-ui-dist@5.35.0': SWAGGER_UI,
  'tinymce@4.9.11': tinyMce('fullpage spellchecker textcolor toc'),
  'tinymce@6.8.6': tinyMce(''),
};
