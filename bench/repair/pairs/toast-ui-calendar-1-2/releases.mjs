/** With `?month` in the address, the calendar shows a month and not a week. */
const calendar = (name, scripts, add, copies) => ({
  root: 'dist',
  copies,
  index: `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>TOAST UI Calendar</title>
  <link rel="stylesheet" href="/${name}.min.css" />
  <body style="margin: 20px; font-family: sans-serif">
    <div id="calendar" style="height: 680px"></div>
    ${[...scripts, `/${name}.min.js`].map((path) => `<script src="${path}"></script>`).join('')}
    <script>
      const calendar = new tui.Calendar('#calendar', {
        defaultView: location.search === '?month' ? 'month' : 'week',
        usageStatistics: false,
        week: { hourStart: 8, hourEnd: 15 },
      });
      calendar.setDate(new Date(2024, 4, 15));
      const events = [
        ['Book fair', 'allday', '13T00:00', '15T23:59'],
        ['Staff meeting', 'time', '14T09:00', '14T10:30'],
        ['Story hour', 'time', '16T10:00', '16T11:00'],
        ['Order the shelves', 'task', '17T09:00', '17T10:00'],
        ['New wing opens', 'milestone', '16T09:00', '16T10:00'],
      ];
      calendar.${add}(
        events.map(([title, category, start, end], at) => ({
          id: 'event' + at,
          calendarId: 'library',
          title,
          category,
          start: '2024-05-' + start + ':00',
          end: '2024-05-' + end + ':00',
        })),
      );
    </script>
  </body>
</html>`,
});

export const releases = {
  'tui-calendar@1.15.3': calendar('tui-calendar', ['/snippet/tui-code-snippet.min.js'], 'createSchedules', {
    '/snippet/': ['tui-code-snippet@1.5.2', 'dist'],
  }),
  '@toast-ui/calendar@2.1.3': calendar('toastui-calendar', [], 'createEvents'),
};
