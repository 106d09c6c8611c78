import { createHints } from 'footlight';

// Give the set an `id`, and a dismissed hint stays away on later visits.
createHints({
  hints: [
    { id: 'open', target: '#stat-open', title: 'Open tasks', body: 'All that is not done yet.' },
    { id: 'cycle', target: '#stat-cycle', title: 'Cycle time', body: 'How long a task takes, start to end.' },
  ],
});
