import type { Locale } from './types.js';

/** Traditional Chinese. */
export const zhHant: Locale = {
  tour: {
    back: '上一步',
    next: '下一步',
    done: '完成',
    skip: '略過',
    later: '稍後',
    dismiss: '略過導覽',
    close: '關閉導覽',
    progress: '{current} / {total}',
    dialog: '導覽',
    failed: '發生錯誤，請再試一次。',
  },
  hints: { beacon: '提示：{title}', done: '知道了', close: '關閉' },
  checklist: { title: '開始使用', progress: '{done} / {total}', done: '已完成', dismiss: '隱藏' },
  stepper: {
    back: '上一步',
    next: '下一步',
    complete: '完成',
    skip: '略過',
    cancel: '取消',
    steps: '步驟',
    progress: '第 {current} 步，共 {total} 步',
    done: '已完成',
    skipped: '已略過',
    busy: '請稍候…',
    failed: '發生錯誤，請再試一次。',
  },
};
