import type { Locale } from './types.js';

/** French. */
export const fr: Locale = {
  tour: {
    back: 'Retour',
    next: 'Suivant',
    done: 'Terminé',
    skip: 'Passer',
    later: 'Plus tard',
    dismiss: 'Passer la visite',
    close: 'Fermer la visite',
    progress: '{current} sur {total}',
    dialog: 'Visite guidée',
    failed: 'Une erreur s’est produite. Réessayez.',
  },
  hints: { beacon: 'Astuce : {title}', done: 'Compris', close: 'Fermer' },
  checklist: { title: 'Premiers pas', progress: '{done} sur {total}', done: 'terminé', dismiss: 'Masquer' },
  stepper: {
    back: 'Retour',
    next: 'Suivant',
    complete: 'Terminer',
    skip: 'Passer',
    cancel: 'Annuler',
    steps: 'Étapes',
    progress: 'Étape {current} sur {total}',
    done: 'terminé',
    skipped: 'ignorée',
    busy: 'Un instant…',
    failed: 'Une erreur s’est produite. Réessayez.',
  },
};
