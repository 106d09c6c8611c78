import type { Locale } from './types.js';

/** English. */
export const en: Locale = {
  tour: {
    back: 'Back',
    next: 'Next',
    done: 'Done',
    skip: 'Skip',
    later: 'Later',
    dismiss: 'Skip tour',
    close: 'Close tour',
    progress: '{current} of {total}',
    dialog: 'Tour',
    failed: 'Something went wrong. Try again.',
  },
  hints: { beacon: 'Hint: {title}', done: 'Got it', close: 'Close' },
  checklist: { title: 'Get started', progress: '{done} of {total}', done: 'done', dismiss: 'Dismiss' },
  stepper: {
    back: 'Back',
    next: 'Next',
    complete: 'Complete',
    skip: 'Skip',
    cancel: 'Cancel',
    steps: 'Steps',
    progress: 'Step {current} of {total}',
    done: 'done',
    skipped: 'skipped',
    busy: 'One moment…',
    failed: 'Something went wrong. Try again.',
  },
};
