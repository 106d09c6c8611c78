import type { Locale } from './types.js';

/** Russian. */
export const ru: Locale = {
  tour: {
    back: 'Назад',
    next: 'Далее',
    done: 'Готово',
    skip: 'Пропустить',
    later: 'Позже',
    dismiss: 'Пропустить обзор',
    close: 'Закрыть обзор',
    progress: '{current} из {total}',
    dialog: 'Обзор',
    failed: 'Что-то пошло не так. Попробуйте ещё раз.',
  },
  hints: { beacon: 'Подсказка: {title}', done: 'Понятно', close: 'Закрыть' },
  checklist: { title: 'Начало работы', progress: '{done} из {total}', done: 'выполнено', dismiss: 'Скрыть' },
  stepper: {
    back: 'Назад',
    next: 'Далее',
    complete: 'Завершить',
    skip: 'Пропустить',
    cancel: 'Отмена',
    steps: 'Шаги',
    progress: 'Шаг {current} из {total}',
    done: 'выполнено',
    skipped: 'пропущено',
    busy: 'Подождите…',
    failed: 'Что-то пошло не так. Попробуйте ещё раз.',
  },
};
