import type { Locale } from './types.js';

/** Ukrainian. */
export const uk: Locale = {
  tour: {
    back: 'Назад',
    next: 'Далі',
    done: 'Готово',
    skip: 'Пропустити',
    later: 'Пізніше',
    dismiss: 'Пропустити огляд',
    close: 'Закрити огляд',
    progress: '{current} з {total}',
    dialog: 'Огляд',
    failed: 'Щось пішло не так. Спробуйте ще раз.',
  },
  hints: { beacon: 'Підказка: {title}', done: 'Зрозуміло', close: 'Закрити' },
  checklist: { title: 'Початок роботи', progress: '{done} з {total}', done: 'виконано', dismiss: 'Сховати' },
  stepper: {
    back: 'Назад',
    next: 'Далі',
    complete: 'Завершити',
    skip: 'Пропустити',
    cancel: 'Скасувати',
    steps: 'Кроки',
    progress: 'Крок {current} з {total}',
    done: 'виконано',
    skipped: 'пропущено',
    busy: 'Зачекайте…',
    failed: 'Щось пішло не так. Спробуйте ще раз.',
  },
};
