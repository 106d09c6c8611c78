import type { Locale } from './types.js';

/** Italian. */
export const it: Locale = {
  tour: {
    back: 'Indietro',
    next: 'Avanti',
    done: 'Fine',
    skip: 'Salta',
    later: 'Più tardi',
    dismiss: 'Salta il tour',
    close: 'Chiudi il tour',
    progress: '{current} di {total}',
    dialog: 'Tour',
    failed: 'Si è verificato un errore. Riprova.',
  },
  hints: { beacon: 'Suggerimento: {title}', done: 'Ho capito', close: 'Chiudi' },
  checklist: {
    title: 'Per iniziare',
    progress: '{done} di {total}',
    done: 'completato',
    dismiss: 'Nascondi',
  },
  stepper: {
    back: 'Indietro',
    next: 'Avanti',
    complete: 'Completa',
    skip: 'Salta',
    cancel: 'Annulla',
    steps: 'Passaggi',
    progress: 'Passaggio {current} di {total}',
    done: 'completato',
    skipped: 'saltato',
    busy: 'Un momento…',
    failed: 'Si è verificato un errore. Riprova.',
  },
};
