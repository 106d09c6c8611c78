import type { RecordedStep } from './recording.js';

const FEWEST_DIGITS = 13;
const MOST_DIGITS = 19;

/** Groups of digits, with the gaps that people leave between those of a card. */
const GROUPS = /\d{3,}(?:[\s.\p{Pd}]{1,3}\d{3,})*/gu;

/** The last digit of a card's number is a checksum of the others, by Luhn's formula. */
function isCardNumber(digits: string): boolean {
  if (digits.length < FEWEST_DIGITS || !/^[2-68]/.test(digits)) return false;
  const weighted = [...digits].reverse().map((digit, at) => Number(digit) * (at % 2 ? 2 : 1));
  return weighted.reduce((sum, value) => sum + (value > 9 ? value - 9 : value)) % 10 === 0;
}

/** The card numbers in a text, also where other numbers stand right beside them. */
function* cardNumbersIn(text: string): Iterable<{ digits: string; start: number; end: number }> {
  for (const run of text.matchAll(GROUPS)) {
    const groups = [...run[0].matchAll(/\d+/g)];
    for (const [first, { index: start }] of groups.entries()) {
      let digits = '';
      for (const group of groups.slice(first, first + MOST_DIGITS)) {
        digits += group[0];
        if (digits.length > MOST_DIGITS) break;
        const end = group.index + group[0].length;
        if (isCardNumber(digits)) yield { digits, start: run.index + start, end: run.index + end };
      }
    }
  }
}

const digitsOf = (text: string): string => text.normalize('NFKC').replace(/\D/g, '');

/** What a step adds to all that has been typed. Keys run together, and fields stand apart. */
function typedBy({ type, value = '', key = '' }: RecordedStep): string {
  if (type === 'change') return ` ${value.normalize('NFKC').trim()}`;
  return (type === 'keyDown' && /^(?:Digit|Numpad)?(.)$/.exec(key)?.[1]) || '';
}

/** The card numbers that a recording types: into one field, into a field for each group, or key by key. */
export class CardNumbers {
  readonly #numbers = new Set<string>();
  /** The first digits of each, which a field holds while the number is being typed. */
  readonly #beginnings = new Set<string>();
  readonly #steps = new Set<RecordedStep>();

  constructor(steps: RecordedStep[]) {
    const typing = steps.filter(typedBy);
    // A field's value may be noted several times as it fills.
    const isOvertaken = (step: RecordedStep, at: number): boolean =>
      step.type === 'change' && `${step.selectors?.at(-1)}` === `${typing[at + 1]?.selectors?.at(-1)}`;
    const lastValues = typing.filter((step, at) => !isOvertaken(step, at));
    for (const list of [typing, lastValues]) {
      const authors = list.flatMap((step) => Array<RecordedStep>(typedBy(step).length).fill(step));
      for (const { digits, start, end } of cardNumbersIn(list.map(typedBy).join(''))) {
        this.#numbers.add(digits);
        for (let length = 6; length <= digits.length; length++) this.#beginnings.add(digits.slice(0, length));
        for (const step of authors.slice(start, end)) this.#steps.add(step);
      }
    }
  }

  /** Whether a step types one of them, or a part of one. */
  isTypedBy(step: RecordedStep): boolean {
    return this.#steps.has(step) || this.#beginnings.has(digitsOf(step.value ?? ''));
  }

  /** Whether a text, such as a selector, shows one of them. */
  isIn(text: string): boolean {
    return [...cardNumbersIn(text.normalize('NFKC'))].some(({ digits }) => this.#numbers.has(digits));
  }

  /** Each as its digits alone. */
  get all(): Iterable<string> {
    return this.#numbers;
  }
}
