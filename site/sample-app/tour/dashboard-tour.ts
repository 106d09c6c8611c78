import { createTour } from 'footlight';
import type { App } from '../app/app.js';
import type { Playable } from './controls.js';
import { createSteps } from './steps.js';

/** The tour of the dashboard, listening to the app for as long as it lives. */
export function createDashboardTour(app: App, debug: boolean): Playable {
  const steps = createSteps(app);
  const tour = createTour({
    id: 'dashboard',
    steps,
    debug,
    plugins: [
      (wizard) => {
        const moveOn = (): void => {
          if (wizard.state.id === 'task-form') wizard.next();
        };
        // Add and Cancel both reset the form, and either one ends its step.
        app.root.addEventListener('reset', moveOn);
        return () => app.root.removeEventListener('reset', moveOn);
      },
    ],
  });
  return { tour, steps };
}
