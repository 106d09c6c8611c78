import { soundsSecret } from '../../shared/secrets.js';
import { wordsOf } from '../../shared/words.js';
import { isUpload } from './left-out.js';
import type { RecordedStep } from './recording.js';
import { isByText, selectorsOf } from './targets.js';

export const isSecretField = (selectors: string[]): boolean =>
  selectors.some((selector) => !isByText(selector) && soundsSecret(wordsOf(selector)));

/** Everything typed into a secret field, so that it is also known where it is typed again. */
export function secretsIn(steps: RecordedStep[]): Set<string> {
  const typing = steps.filter((step) => step.type === 'change' && !isUpload(step));
  return new Set(
    typing.flatMap((step) =>
      step.value && isSecretField(selectorsOf({ ...step, frame: [] })) ? step.value : [],
    ),
  );
}
