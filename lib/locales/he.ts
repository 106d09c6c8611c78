import type { Locale } from './types.js';

/** Hebrew. */
export const he: Locale = {
  tour: {
    back: 'הקודם',
    next: 'הבא',
    done: 'סיום',
    skip: 'דילוג',
    later: 'אחר כך',
    dismiss: 'דילוג על הסיור',
    close: 'סגירת הסיור',
    progress: '{current} מתוך {total}',
    dialog: 'סיור',
    failed: 'משהו השתבש. נסו שוב.',
  },
  hints: { beacon: 'טיפ: {title}', done: 'הבנתי', close: 'סגירה' },
  checklist: { title: 'צעדים ראשונים', progress: '{done} מתוך {total}', done: 'הושלם', dismiss: 'הסתרה' },
  stepper: {
    back: 'הקודם',
    next: 'הבא',
    complete: 'סיום',
    skip: 'דילוג',
    cancel: 'ביטול',
    steps: 'שלבים',
    progress: 'שלב {current} מתוך {total}',
    done: 'הושלם',
    skipped: 'דולג',
    busy: 'רק רגע…',
    failed: 'משהו השתבש. נסו שוב.',
  },
};
