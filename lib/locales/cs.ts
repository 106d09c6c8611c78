import type { Locale } from './types.js';

/** Czech. */
export const cs: Locale = {
  tour: {
    back: 'Zpět',
    next: 'Další',
    done: 'Hotovo',
    skip: 'Přeskočit',
    later: 'Později',
    dismiss: 'Přeskočit prohlídku',
    close: 'Zavřít prohlídku',
    progress: '{current} z {total}',
    dialog: 'Prohlídka',
    failed: 'Něco se pokazilo. Zkuste to znovu.',
  },
  hints: { beacon: 'Tip: {title}', done: 'Rozumím', close: 'Zavřít' },
  checklist: { title: 'Začínáme', progress: '{done} z {total}', done: 'hotovo', dismiss: 'Skrýt' },
  stepper: {
    back: 'Zpět',
    next: 'Další',
    complete: 'Dokončit',
    skip: 'Přeskočit',
    cancel: 'Zrušit',
    steps: 'Kroky',
    progress: 'Krok {current} z {total}',
    done: 'hotovo',
    skipped: 'přeskočeno',
    busy: 'Okamžik…',
    failed: 'Něco se pokazilo. Zkuste to znovu.',
  },
};
