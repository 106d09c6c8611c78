// The options whose code most files do not need. Only `import()` leads to it, so a bundler gives each a chunk of its own.
import { LATE, type Late, notLoaded } from '../shared/late.js';
import type { Action } from '../tour/action-types.js';
import type { Labels, TourStep } from '../tour/types.js';

function late<Value>(name: string, fetchValue: () => Promise<Value>): Late<Value> {
  const code: Late<Value> = {
    name,
    async load() {
      code.value ??= await fetchValue();
      return code.value;
    },
  };
  return code;
}

/** Sets a fetch going while the tour is being made. The tour asks again, and reports a failure. */
function begun<Value>(code: Late<Value>): Late<Value> {
  if (globalThis.document) code.load().catch(() => {});
  return code;
}

const markdown = /* @__PURE__ */ late(
  'the code for Markdown',
  async () => (await import('../markdown/index.js')).markdown,
);

const actionCode = /* @__PURE__ */ late(
  'the code for "prepare"',
  async () => (await import('../actions/prepare.js')).prepareWith,
);

const wordsByLanguage = new Map<string, Late<Partial<Labels>>>();

const formatMarkdown = (text: string): Node => markdown.value?.(text) ?? document.createTextNode(text);

/** For a build that has it anyway. */
export function provideMarkdown(format: typeof formatMarkdown): void {
  markdown.value = format;
}

export const lateMarkdown = (): NonNullable<TourStep['bodyFormat']> =>
  markdown.value ?? Object.assign(formatMarkdown, { [LATE]: begun(markdown) });

export function latePrepare(actions: Action[]): NonNullable<TourStep['prepare']> {
  const code = begun(actionCode);
  return async (context) => {
    const prepareWith = await code.load().catch((cause) => Promise.reject(notLoaded(code, cause)));
    if (!context.signal.aborted) await prepareWith(actions)(context);
  };
}

/** What `labels` gains, for a tour to fill in its own words in a language. It has the English ones already. */
export function lateWords(language: string | undefined): Partial<Labels> | undefined {
  if (!language || /^en(?![a-z])/i.test(language)) return undefined;
  const words =
    wordsByLanguage.get(language) ??
    late(`the words for "${language}"`, async () => (await import('./words.js')).wordsFor(language));
  wordsByLanguage.set(language, words);
  return { [LATE]: begun(words) } as Partial<Labels>;
}
