import type { Locale } from './types.js';

/** Swedish. */
export const sv: Locale = {
  tour: {
    back: 'Tillbaka',
    next: 'Nästa',
    done: 'Klar',
    skip: 'Hoppa över',
    later: 'Senare',
    dismiss: 'Hoppa över rundturen',
    close: 'Stäng rundturen',
    progress: '{current} av {total}',
    dialog: 'Rundtur',
    failed: 'Något gick fel. Försök igen.',
  },
  hints: { beacon: 'Tips: {title}', done: 'Jag förstår', close: 'Stäng' },
  checklist: { title: 'Kom igång', progress: '{done} av {total}', done: 'klart', dismiss: 'Dölj' },
  stepper: {
    back: 'Tillbaka',
    next: 'Nästa',
    complete: 'Slutför',
    skip: 'Hoppa över',
    cancel: 'Avbryt',
    steps: 'Steg',
    progress: 'Steg {current} av {total}',
    done: 'klart',
    skipped: 'överhoppat',
    busy: 'Ett ögonblick…',
    failed: 'Något gick fel. Försök igen.',
  },
};
