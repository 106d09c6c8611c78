import type { Locale } from './types.js';

/** Spanish. */
export const es: Locale = {
  tour: {
    back: 'Atrás',
    next: 'Siguiente',
    done: 'Listo',
    skip: 'Omitir',
    later: 'Más tarde',
    dismiss: 'Omitir el recorrido',
    close: 'Cerrar el recorrido',
    progress: '{current} de {total}',
    dialog: 'Recorrido',
    failed: 'Algo ha salido mal. Inténtalo de nuevo.',
  },
  hints: { beacon: 'Consejo: {title}', done: 'Entendido', close: 'Cerrar' },
  checklist: {
    title: 'Primeros pasos',
    progress: '{done} de {total}',
    done: 'completado',
    dismiss: 'Ocultar',
  },
  stepper: {
    back: 'Atrás',
    next: 'Siguiente',
    complete: 'Finalizar',
    skip: 'Omitir',
    cancel: 'Cancelar',
    steps: 'Pasos',
    progress: 'Paso {current} de {total}',
    done: 'completado',
    skipped: 'omitido',
    busy: 'Un momento…',
    failed: 'Algo ha salido mal. Inténtalo de nuevo.',
  },
};
