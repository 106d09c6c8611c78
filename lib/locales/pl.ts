import type { Locale } from './types.js';

/** Polish. */
export const pl: Locale = {
  tour: {
    back: 'Wstecz',
    next: 'Dalej',
    done: 'Gotowe',
    skip: 'Pomiń',
    later: 'Później',
    dismiss: 'Pomiń przewodnik',
    close: 'Zamknij przewodnik',
    progress: '{current} z {total}',
    dialog: 'Przewodnik',
    failed: 'Coś poszło nie tak. Spróbuj ponownie.',
  },
  hints: { beacon: 'Wskazówka: {title}', done: 'Rozumiem', close: 'Zamknij' },
  checklist: { title: 'Pierwsze kroki', progress: '{done} z {total}', done: 'ukończono', dismiss: 'Ukryj' },
  stepper: {
    back: 'Wstecz',
    next: 'Dalej',
    complete: 'Zakończ',
    skip: 'Pomiń',
    cancel: 'Anuluj',
    steps: 'Kroki',
    progress: 'Krok {current} z {total}',
    done: 'ukończono',
    skipped: 'pominięto',
    busy: 'Chwileczkę…',
    failed: 'Coś poszło nie tak. Spróbuj ponownie.',
  },
};
