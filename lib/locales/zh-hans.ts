import type { Locale } from './types.js';

/** Simplified Chinese. */
export const zhHans: Locale = {
  tour: {
    back: '上一步',
    next: '下一步',
    done: '完成',
    skip: '跳过',
    later: '稍后',
    dismiss: '跳过导览',
    close: '关闭导览',
    progress: '{current} / {total}',
    dialog: '导览',
    failed: '出了点问题，请重试。',
  },
  hints: { beacon: '提示：{title}', done: '知道了', close: '关闭' },
  checklist: { title: '快速上手', progress: '{done} / {total}', done: '已完成', dismiss: '隐藏' },
  stepper: {
    back: '上一步',
    next: '下一步',
    complete: '完成',
    skip: '跳过',
    cancel: '取消',
    steps: '步骤',
    progress: '第 {current} 步，共 {total} 步',
    done: '已完成',
    skipped: '已跳过',
    busy: '请稍候…',
    failed: '出了点问题，请重试。',
  },
};
