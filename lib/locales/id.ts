import type { Locale } from './types.js';

/** Indonesian. */
export const id: Locale = {
  tour: {
    back: 'Kembali',
    next: 'Berikutnya',
    done: 'Selesai',
    skip: 'Lewati',
    later: 'Nanti',
    dismiss: 'Lewati tur',
    close: 'Tutup tur',
    progress: '{current} dari {total}',
    dialog: 'Tur',
    failed: 'Terjadi kesalahan. Coba lagi.',
  },
  hints: { beacon: 'Tips: {title}', done: 'Mengerti', close: 'Tutup' },
  checklist: { title: 'Memulai', progress: '{done} dari {total}', done: 'selesai', dismiss: 'Sembunyikan' },
  stepper: {
    back: 'Kembali',
    next: 'Berikutnya',
    complete: 'Selesaikan',
    skip: 'Lewati',
    cancel: 'Batal',
    steps: 'Langkah',
    progress: 'Langkah {current} dari {total}',
    done: 'selesai',
    skipped: 'dilewati',
    busy: 'Tunggu sebentar…',
    failed: 'Terjadi kesalahan. Coba lagi.',
  },
};
