import type { Locale } from './types.js';

/** Hindi. */
export const hi: Locale = {
  tour: {
    back: 'पीछे',
    next: 'आगे',
    done: 'हो गया',
    skip: 'छोड़ें',
    later: 'बाद में',
    dismiss: 'टूर छोड़ें',
    close: 'टूर बंद करें',
    progress: '{total} में से {current}',
    dialog: 'टूर',
    failed: 'कुछ गड़बड़ हो गई। फिर से कोशिश करें।',
  },
  hints: { beacon: 'सुझाव: {title}', done: 'ठीक है', close: 'बंद करें' },
  checklist: { title: 'शुरू करें', progress: '{total} में से {done}', done: 'पूरा हुआ', dismiss: 'छिपाएँ' },
  stepper: {
    back: 'पीछे',
    next: 'आगे',
    complete: 'पूरा करें',
    skip: 'छोड़ें',
    cancel: 'रद्द करें',
    steps: 'चरण',
    progress: '{total} में से चरण {current}',
    done: 'पूरा हुआ',
    skipped: 'छोड़ा गया',
    busy: 'एक क्षण…',
    failed: 'कुछ गड़बड़ हो गई। फिर से कोशिश करें।',
  },
};
