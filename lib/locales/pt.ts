import type { Locale } from './types.js';

/** Portuguese. */
export const pt: Locale = {
  tour: {
    back: 'Voltar',
    next: 'Avançar',
    done: 'Concluir',
    skip: 'Ignorar',
    later: 'Mais tarde',
    dismiss: 'Ignorar o guia',
    close: 'Fechar o guia',
    progress: '{current} de {total}',
    dialog: 'Guia',
    failed: 'Ocorreu um erro. Tente novamente.',
  },
  hints: { beacon: 'Dica: {title}', done: 'Entendi', close: 'Fechar' },
  checklist: {
    title: 'Primeiros passos',
    progress: '{done} de {total}',
    done: 'concluído',
    dismiss: 'Ocultar',
  },
  stepper: {
    back: 'Voltar',
    next: 'Avançar',
    complete: 'Concluir',
    skip: 'Ignorar',
    cancel: 'Cancelar',
    steps: 'Etapas',
    progress: 'Etapa {current} de {total}',
    done: 'concluído',
    skipped: 'ignorada',
    busy: 'Um momento…',
    failed: 'Ocorreu um erro. Tente novamente.',
  },
};
