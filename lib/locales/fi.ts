import type { Locale } from './types.js';

/** Finnish. */
export const fi: Locale = {
  tour: {
    back: 'Takaisin',
    next: 'Seuraava',
    done: 'Valmis',
    skip: 'Ohita',
    later: 'Myöhemmin',
    dismiss: 'Ohita esittely',
    close: 'Sulje esittely',
    progress: '{current}/{total}',
    dialog: 'Esittely',
    failed: 'Jokin meni vikaan. Yritä uudelleen.',
  },
  hints: { beacon: 'Vinkki: {title}', done: 'Selvä', close: 'Sulje' },
  checklist: { title: 'Näin pääset alkuun', progress: '{done}/{total}', done: 'valmis', dismiss: 'Piilota' },
  stepper: {
    back: 'Takaisin',
    next: 'Seuraava',
    complete: 'Viimeistele',
    skip: 'Ohita',
    cancel: 'Peruuta',
    steps: 'Vaiheet',
    progress: 'Vaihe {current}/{total}',
    done: 'valmis',
    skipped: 'ohitettu',
    busy: 'Hetkinen…',
    failed: 'Jokin meni vikaan. Yritä uudelleen.',
  },
};
