import type { Locale } from './types.js';

/** Persian. */
export const fa: Locale = {
  tour: {
    back: 'قبلی',
    next: 'بعدی',
    done: 'پایان',
    skip: 'رد کردن',
    later: 'بعداً',
    dismiss: 'رد کردن راهنما',
    close: 'بستن راهنما',
    progress: '{current} از {total}',
    dialog: 'راهنما',
    failed: 'مشکلی پیش آمد. دوباره تلاش کنید.',
  },
  hints: { beacon: 'نکته: {title}', done: 'متوجه شدم', close: 'بستن' },
  checklist: { title: 'شروع کار', progress: '{done} از {total}', done: 'انجام شد', dismiss: 'پنهان کردن' },
  stepper: {
    back: 'قبلی',
    next: 'بعدی',
    complete: 'تکمیل',
    skip: 'رد کردن',
    cancel: 'لغو',
    steps: 'مراحل',
    progress: 'مرحله {current} از {total}',
    done: 'انجام شد',
    skipped: 'رد شد',
    busy: 'لطفاً صبر کنید…',
    failed: 'مشکلی پیش آمد. دوباره تلاش کنید.',
  },
};
