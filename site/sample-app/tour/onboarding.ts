import type { TourOptions } from 'footlight';
import { loadOnboarding, type OnboardingOptions } from 'footlight/onboarding';
import { LONG_TOUR } from './dashboard-tour.js';
import { TASK_STEPS } from './steps.js';

/** The onboarding file, and what a file cannot hold: the long tour has functions, so it and all that plays it are code. */
export async function loadDashboardOnboarding(longTour: () => TourOptions): Promise<OnboardingOptions> {
  const { tours = [], hints = [], ...rest } = await loadOnboarding('tours/onboarding.json');
  return {
    ...rest,
    tours: [...tours, { id: LONG_TOUR, title: 'Full tour', tour: longTour }],
    hints: [
      ...hints,
      {
        id: 'forecast',
        target: '#run-forecast',
        title: 'Forecasts',
        tour: LONG_TOUR,
        only: ['capacity', 'forecast'],
      },
    ],
    checklist: {
      // Where there is little room, an open list would hide the app.
      open: matchMedia('(min-width: 900px) and (min-height: 600px)').matches,
      tasks: [
        {
          id: 'look',
          title: 'Find your way',
          body: 'Sections, search and alerts',
          tour: LONG_TOUR,
          only: ['sections', 'search', 'alerts'],
        },
        {
          id: 'sprint',
          title: 'Read the sprint',
          body: 'Progress and what blocks it',
          tour: LONG_TOUR,
          only: ['stats', 'blocked', 'velocity'],
        },
        {
          id: 'task',
          title: 'Add a task',
          body: 'Then find it in the list',
          tour: LONG_TOUR,
          only: TASK_STEPS,
        },
      ],
    },
  };
}
