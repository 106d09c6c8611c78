import { oneLine, warn } from '../terminal.js';

const DOTS = '••••••';

/** What a tour enters in password fields and masked ones. An author may have repeated it in a step's words. */
export class Secrets {
  readonly #patterns = new Map<string, RegExp>();
  #hasWarned = false;

  readonly add = (secret: string): void => {
    const literal = secret.trim().replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
    // A short one is part of many words by chance.
    const pattern = secret.length < 6 ? `(?<![\\p{L}\\p{N}])${literal}(?![\\p{L}\\p{N}])` : literal;
    if (secret.trim().length > 1) this.#patterns.set(secret, new RegExp(pattern, 'gu'));
  };

  readonly redact = (text: string): string => {
    const longestFirst = [...this.#patterns].sort(([one], [other]) => other.length - one.length);
    return longestFirst.reduce((rest, [, pattern]) => rest.replace(pattern, DOTS), text);
  };

  /** For a step's own words, which its label has shown as they are. */
  readonly redactLabel = (text: string): string => {
    const redacted = this.redact(text);
    if (redacted !== text && !this.#hasWarned) {
      this.#hasWarned = true;
      warn(
        oneLine(
          `warning: a step's label shows what is typed into a password or masked field. Take it out of the step: "${redacted}"`,
        ),
      );
    }
    return redacted;
  };
}
