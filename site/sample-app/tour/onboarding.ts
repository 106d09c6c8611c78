import { createChecklist, createHints, type Tour } from 'footlight';
import { TASK_STEPS } from './steps.js';

/** Puts hints and a checklist on the dashboard. Returns the function that takes them off. */
export function mountOnboarding(tour: Tour): () => void {
  const hints = createHints({
    id: 'dashboard',
    tour,
    hints: [
      {
        id: 'cycle-time',
        target: '#stat-cycle',
        title: 'Cycle time',
        body: 'How long a task takes from started to done, less any time spent blocked.',
      },
      {
        id: 'goal',
        target: '#goal-ring',
        title: 'Sprint goal',
        body: 'The ring fills as you tick tasks off.',
      },
      { id: 'forecast', target: '#run-forecast', title: 'Forecasts', only: ['capacity', 'forecast'] },
    ],
  });
  const checklist = createChecklist({
    id: 'dashboard',
    tour,
    // Where there is little room, an open list would hide the app.
    open: matchMedia('(min-width: 900px) and (min-height: 600px)').matches,
    tasks: [
      {
        id: 'look',
        title: 'Find your way',
        body: 'Sections, search and alerts',
        only: ['sections', 'search', 'alerts'],
      },
      {
        id: 'sprint',
        title: 'Read the sprint',
        body: 'Progress and what blocks it',
        only: ['stats', 'blocked', 'velocity'],
      },
      { id: 'task', title: 'Add a task', body: 'Then find it in the list', only: TASK_STEPS },
    ],
  });
  return () => {
    hints.destroy();
    checklist.destroy();
  };
}
