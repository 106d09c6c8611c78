import type { Locale } from './types.js';

/** Arabic. */
export const ar: Locale = {
  tour: {
    back: 'رجوع',
    next: 'التالي',
    done: 'تم',
    skip: 'تخطي',
    later: 'لاحقًا',
    dismiss: 'تخطي الجولة',
    close: 'إغلاق الجولة',
    progress: '{current} من {total}',
    dialog: 'جولة',
    failed: 'حدث خطأ ما. حاول مرة أخرى.',
  },
  hints: { beacon: 'تلميح: {title}', done: 'فهمت', close: 'إغلاق' },
  checklist: { title: 'ابدأ الآن', progress: '{done} من {total}', done: 'مكتمل', dismiss: 'إخفاء' },
  stepper: {
    back: 'رجوع',
    next: 'التالي',
    complete: 'إكمال',
    skip: 'تخطي',
    cancel: 'إلغاء',
    steps: 'الخطوات',
    progress: 'الخطوة {current} من {total}',
    done: 'مكتمل',
    skipped: 'تم تخطيها',
    busy: 'لحظة من فضلك…',
    failed: 'حدث خطأ ما. حاول مرة أخرى.',
  },
};
