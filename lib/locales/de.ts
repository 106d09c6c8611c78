import type { Locale } from './types.js';

/** German. */
export const de: Locale = {
  tour: {
    back: 'Zurück',
    next: 'Weiter',
    done: 'Fertig',
    skip: 'Überspringen',
    later: 'Später',
    dismiss: 'Tour überspringen',
    close: 'Tour schließen',
    progress: '{current} von {total}',
    dialog: 'Tour',
    failed: 'Etwas ist schiefgelaufen. Bitte erneut versuchen.',
  },
  hints: { beacon: 'Tipp: {title}', done: 'Verstanden', close: 'Schließen' },
  checklist: {
    title: 'Erste Schritte',
    progress: '{done} von {total}',
    done: 'erledigt',
    dismiss: 'Ausblenden',
  },
  stepper: {
    back: 'Zurück',
    next: 'Weiter',
    complete: 'Abschließen',
    skip: 'Überspringen',
    cancel: 'Abbrechen',
    steps: 'Schritte',
    progress: 'Schritt {current} von {total}',
    done: 'erledigt',
    skipped: 'übersprungen',
    busy: 'Einen Moment …',
    failed: 'Etwas ist schiefgelaufen. Bitte erneut versuchen.',
  },
};
