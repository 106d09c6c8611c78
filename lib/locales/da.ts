import type { Locale } from './types.js';

/** Danish. */
export const da: Locale = {
  tour: {
    back: 'Tilbage',
    next: 'Næste',
    done: 'Færdig',
    skip: 'Spring over',
    later: 'Senere',
    dismiss: 'Spring rundvisningen over',
    close: 'Luk rundvisningen',
    progress: '{current} af {total}',
    dialog: 'Rundvisning',
    failed: 'Noget gik galt. Prøv igen.',
  },
  hints: { beacon: 'Tip: {title}', done: 'Forstået', close: 'Luk' },
  checklist: { title: 'Kom godt i gang', progress: '{done} af {total}', done: 'fuldført', dismiss: 'Skjul' },
  stepper: {
    back: 'Tilbage',
    next: 'Næste',
    complete: 'Afslut',
    skip: 'Spring over',
    cancel: 'Annuller',
    steps: 'Trin',
    progress: 'Trin {current} af {total}',
    done: 'fuldført',
    skipped: 'sprunget over',
    busy: 'Et øjeblik…',
    failed: 'Noget gik galt. Prøv igen.',
  },
};
