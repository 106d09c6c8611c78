import { createChecklist, createTour } from 'footlight';

const tour = createTour({
  steps: [
    { id: 'search', target: '#search', title: 'Search' },
    { id: 'alerts', target: '#alerts', title: 'Alerts' },
    { id: 'stats', target: '#stat-open', also: '#stat-done', title: 'The sprint at a glance' },
  ],
});

// Give it an `id`, and the ticks are kept for later visits.
createChecklist({
  tour,
  tasks: [
    { id: 'look', title: 'Find your way', body: 'Search and alerts', only: ['search', 'alerts'] },
    { id: 'sprint', title: 'Read the sprint', only: ['stats'] },
  ],
});
