import type { Locale } from './types.js';

/** Dutch. */
export const nl: Locale = {
  tour: {
    back: 'Vorige',
    next: 'Volgende',
    done: 'Klaar',
    skip: 'Overslaan',
    later: 'Later',
    dismiss: 'Rondleiding overslaan',
    close: 'Rondleiding sluiten',
    progress: '{current} van {total}',
    dialog: 'Rondleiding',
    failed: 'Er is iets misgegaan. Probeer het opnieuw.',
  },
  hints: { beacon: 'Tip: {title}', done: 'Begrepen', close: 'Sluiten' },
  checklist: { title: 'Aan de slag', progress: '{done} van {total}', done: 'voltooid', dismiss: 'Verbergen' },
  stepper: {
    back: 'Vorige',
    next: 'Volgende',
    complete: 'Voltooien',
    skip: 'Overslaan',
    cancel: 'Annuleren',
    steps: 'Stappen',
    progress: 'Stap {current} van {total}',
    done: 'voltooid',
    skipped: 'overgeslagen',
    busy: 'Een ogenblik…',
    failed: 'Er is iets misgegaan. Probeer het opnieuw.',
  },
};
