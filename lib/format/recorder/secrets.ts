import type { RecordedStep } from './recording.js';
import { isByText, selectorsOf } from './targets.js';

/** What is typed in place of a secret. */
export const PLACEHOLDER = 'REDACTED';

const SECRET_WORDS =
  /pass(word|wd|wort|code|phrase)|secret|token|api.?key|card.?num|cc.?num|credit.?card|(security|verification|one.?time).?code|kennwort|wachtwoord|contraseña|mot.de.passe|пароль|密码|密碼|パスワード|비밀번호|(?<![a-z])(pass|pwd?|pin|otp|totp|cvv|cvc|ssn|senha)(?![a-z])/i;

/** Whether a field's or parameter's name speaks of a secret. Camel case counts as separate words. */
export const soundsSecret = (name: string): boolean =>
  SECRET_WORDS.test(name) || SECRET_WORDS.test(name.replace(/([a-z])([A-Z])/g, '$1 $2'));

export const isSecretField = (selectors: string[]): boolean =>
  selectors.some((selector) => !isByText(selector) && soundsSecret(selector));

/** Everything typed into a secret field, so that it is also known where it is typed again. */
export const secretsIn = (steps: RecordedStep[]): Set<string> =>
  new Set(steps.flatMap((step) => (step.value && isSecretField(selectorsOf(step)) ? step.value : [])));

/** Takes a login and secret parameters out of an address, and says whether there were any. */
export function removeSecrets(url: URL, secrets: Set<string>): boolean {
  const before = url.href;
  const isSecret = ([name, value]: [string, string]): boolean => soundsSecret(name) || secrets.has(value);
  url.username = '';
  url.password = '';
  for (const [name] of [...url.searchParams].filter(isSecret)) url.searchParams.delete(name);
  const hashParameters = url.hash.includes('=') ? url.hash.replace(/^#([^?]*\?)?/, '') : '';
  if ([...new URLSearchParams(hashParameters)].some(isSecret))
    url.hash = /^#[^?=]*(?=\?)/.exec(url.hash)?.[0] ?? '';
  return url.href !== before;
}
