import { TourFileError } from '../../format/error.js';
import { isRecord } from '../../format/fault.js';
import { isReserved } from '../../format/read/inspect.js';
import { locate } from '../../format/read/locate.js';
import { readSource, type Source } from '../../format/read/source.js';
import type { OnboardingFile } from './types.js';
import { validateOnboarding } from './validate.js';

/** A copy in ordinary objects. A reserved name is left out, since reading the text has reported it. */
function plainCopy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plainCopy);
  if (!isRecord(value)) return value;
  const fields = Object.entries(value).filter(([key]) => !isReserved(key));
  return Object.fromEntries(fields.map(([key, field]) => [key, plainCopy(field)]));
}

function readNamed(input: unknown, subject: string): Source {
  try {
    return readSource(input);
  } catch (thrown) {
    throw thrown instanceof TourFileError ? new TourFileError(thrown.faults, subject) : thrown;
  }
}

/**
 * Reads any onboarding file from its text or its bytes.
 * @param subject Opens the error's message.
 * @throws {TourFileError} with every fault and its place.
 */
export function readOnboarding(
  input: string | ArrayBuffer | ArrayBufferView,
  subject = 'The onboarding file',
): OnboardingFile {
  const source = readNamed(input, subject);
  const value = plainCopy(source.value);
  const findings = [...source.findings, ...validateOnboarding(value)];
  if (findings.length) throw new TourFileError(locate(findings, source.written), subject);
  return value as OnboardingFile;
}
