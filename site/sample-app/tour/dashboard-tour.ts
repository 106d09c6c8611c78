import type { TourOptions } from 'footlight';
import type { App } from '../app/app.js';
import { createSteps } from './steps.js';

export const LONG_TOUR = 'dashboard';

/** The long tour of the dashboard, listening to the app for as long as it lives. */
export function dashboardTour(app: App, debug: boolean): TourOptions {
  return {
    steps: createSteps(app),
    debug,
    plugins: [
      (wizard) => {
        // Add does the form's step, and Cancel skips it.
        const moveOn = ({ type, target }: Event): void => {
          if (wizard.state.id !== 'task-form') return;
          if (type === 'submit') wizard.next();
          else if ((target as Element).matches('[type="reset"]')) wizard.skip();
        };
        const listening = new AbortController();
        for (const type of ['submit', 'click'])
          app.root.addEventListener(type, moveOn, { signal: listening.signal });
        return () => listening.abort();
      },
    ],
  };
}
