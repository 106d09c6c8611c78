import type { Locale } from './types.js';

/** Korean. */
export const ko: Locale = {
  tour: {
    back: '이전',
    next: '다음',
    done: '완료',
    skip: '건너뛰기',
    later: '나중에',
    dismiss: '둘러보기 건너뛰기',
    close: '둘러보기 닫기',
    progress: '{current} / {total}',
    dialog: '둘러보기',
    failed: '문제가 발생했습니다. 다시 시도해 주세요.',
  },
  hints: { beacon: '도움말: {title}', done: '확인', close: '닫기' },
  checklist: { title: '시작하기', progress: '{done} / {total}', done: '완료됨', dismiss: '숨기기' },
  stepper: {
    back: '이전',
    next: '다음',
    complete: '완료',
    skip: '건너뛰기',
    cancel: '취소',
    steps: '단계',
    progress: '{total}단계 중 {current}단계',
    done: '완료됨',
    skipped: '건너뜀',
    busy: '잠시만 기다려 주세요…',
    failed: '문제가 발생했습니다. 다시 시도해 주세요.',
  },
};
