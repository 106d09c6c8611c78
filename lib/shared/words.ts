const WORD = /\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}]+|\p{Lu}+(?!\p{Ll})|\d+/gu;

/** A name in lower case, with its words apart: `userPIN2` and `user_pin_2` are both `user pin 2`. */
export const wordsOf = (name: string): string => (name.match(WORD) ?? []).join(' ').toLowerCase();

/** A pattern for any of these, as whole words of what `wordsOf` gives. */
export const anyWord = (...patterns: string[]): RegExp => new RegExp(`(^| )(${patterns.join('|')})( |$)`);
