const NONE = { running: 0, scheduled: 0, queued: 0, completed: 0, failed: 0, repeating: 0, paused: 0 };
const JOBS = [
  ['send reminders', 'completed'],
  ['send reminders', 'failed'],
  ['index catalogue', 'queued'],
].map(([name, state], at) => ({
  _id: `job${at}`,
  job: {
    _id: `job${at}`,
    name,
    data: { member: 'ada' },
    priority: 0,
    nextRunAt: '2024-05-15T10:00:00Z',
    lastRunAt: '2024-05-14T10:00:00Z',
    lastFinishedAt: '2024-05-14T10:01:00Z',
  },
  ...Object.fromEntries(Object.keys(NONE).map((other) => [other, other === state])),
}));
const answers = {
  '/api/stats': { runningJobs: 0, queuedJobs: 1, lockedJobs: 0 },
  '/api': {
    title: 'Agendash',
    currentRequest: { title: 'Agendash', job: 'All Jobs', state: '' },
    overview: [
      { ...NONE, displayName: 'All Jobs', total: 3, completed: 1, failed: 1, queued: 1 },
      { ...NONE, _id: 'send reminders', displayName: 'send reminders', total: 2, completed: 1, failed: 1 },
      { ...NONE, _id: 'index catalogue', displayName: 'index catalogue', total: 1, queued: 1 },
    ],
    jobs: JOBS,
    total: 3,
    totalPages: 1,
  },
};

export const releases = {
  'agendash@1.0.0': { root: 'public', answers },
  'agendash@8.2.4': { root: 'public', answers },
};
