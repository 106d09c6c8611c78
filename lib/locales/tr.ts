import type { Locale } from './types.js';

/** Turkish. */
export const tr: Locale = {
  tour: {
    back: 'Geri',
    next: 'İleri',
    done: 'Bitti',
    skip: 'Atla',
    later: 'Daha sonra',
    dismiss: 'Turu atla',
    close: 'Turu kapat',
    progress: '{current} / {total}',
    dialog: 'Tur',
    failed: 'Bir sorun oluştu. Tekrar deneyin.',
  },
  hints: { beacon: 'İpucu: {title}', done: 'Anladım', close: 'Kapat' },
  checklist: { title: 'Başlarken', progress: '{done} / {total}', done: 'tamamlandı', dismiss: 'Gizle' },
  stepper: {
    back: 'Geri',
    next: 'İleri',
    complete: 'Tamamla',
    skip: 'Atla',
    cancel: 'İptal',
    steps: 'Adımlar',
    progress: 'Adım {current} / {total}',
    done: 'tamamlandı',
    skipped: 'atlandı',
    busy: 'Bir saniye…',
    failed: 'Bir sorun oluştu. Tekrar deneyin.',
  },
};
