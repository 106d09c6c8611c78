import type { Locale } from './types.js';

/** Japanese. */
export const ja: Locale = {
  tour: {
    back: '戻る',
    next: '次へ',
    done: '完了',
    skip: 'スキップ',
    later: '後で',
    dismiss: 'ツアーをスキップ',
    close: 'ツアーを閉じる',
    progress: '{current} / {total}',
    dialog: 'ツアー',
    failed: '問題が発生しました。もう一度お試しください。',
  },
  hints: { beacon: 'ヒント: {title}', done: 'わかりました', close: '閉じる' },
  checklist: { title: 'はじめに', progress: '{done} / {total}', done: '完了', dismiss: '非表示にする' },
  stepper: {
    back: '戻る',
    next: '次へ',
    complete: '完了',
    skip: 'スキップ',
    cancel: 'キャンセル',
    steps: 'ステップ',
    progress: 'ステップ {current} / {total}',
    done: '完了',
    skipped: 'スキップ済み',
    busy: 'しばらくお待ちください…',
    failed: '問題が発生しました。もう一度お試しください。',
  },
};
