// What a secret looks like, and what it tends to be called.
import { anyWord } from './words.js';

/** What is typed in place of a secret. */
export const PLACEHOLDER = 'REDACTED';

/** These mean a secret even when run together with other words, as in `newpassword` or `accesstoken`. */
const SECRET_STEMS =
  /pass ?(word(?!less)|wd|wort|code|phrase)|kennwort|wachtwoord|contraseña|mot de passe|пароль|密码|密碼|パスワード|비밀번호|(secret|token|api ?key|(security|verification|one ?time) ?code)(s|key|id|value|answer)?( |$)|(card|cc) ?num|credit ?card/;

const SECRET_WORDS = anyWord('pass|pwd?|pin|otp|totp|cvv|cvc|ssn|senha|jwt', 'session ?id');

/** A JSON Web Token, or a key with the prefix of GitHub, Stripe, Slack or AWS. */
const TOKEN = /(?<![\w-])(eyJ[\w-]{8,}\.[\w-]*\.|(gh[pousr]_|[sr]k_(live|test)_|xox[abp]-|A[KS]IA)[\w-]{16})/;

export const holdsToken = (text: string): boolean => TOKEN.test(text);

/** Whether the words of a field's or parameter's name speak of a secret. "Secretary" and "passenger" do not. */
export const soundsSecret = (words: string): boolean => SECRET_STEMS.test(words) || SECRET_WORDS.test(words);
