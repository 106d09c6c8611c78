// Knows which fields, and which typed texts, must not be kept. What it knows is only ever in memory.
import { CardNumbers } from '../../format/recorder/card-numbers.js';
import type { RecordedStep } from '../../format/recorder/recording.js';
import { nameOf } from '../../format/selectors/name.js';
import { partsOf } from '../../selectors/data/content.js';
import { holdsSecret } from '../../shared/address-secrets.js';
import { soundsSecret } from '../../shared/secrets.js';
import { wordsOf } from '../../shared/words.js';

const NAMES = ['id', 'name', 'placeholder', 'data-testid'];
/** A shorter secret, such as a card's code, is part of many an innocent text. */
const SHORTEST_TELLING = 4;

const isMasked = (field: Element): boolean =>
  field.matches('input[type=password]') ||
  /disc|circle|square/.test(getComputedStyle(field).getPropertyValue('-webkit-text-security'));

const keysOf = (field: Element): string[] =>
  ['id', 'name'].flatMap((name) => (field.getAttribute(name) ? `${name}=${field.getAttribute(name)}` : []));

export class Secrets {
  /** "Show password" changes a field's type, or puts another field in its place. */
  readonly #masked = new WeakSet<Node>();
  readonly #maskedKeys = new Set<string>();
  readonly #places = new WeakSet<Node>();
  /** By the id of the step that typed it, in order. */
  readonly #typed = new Map<string, RecordedStep & { field: Element; isSecret: boolean }>();
  #cards = new CardNumbers([]);

  /** It watches from the start, since a password may be shown before Record is pressed. */
  constructor(signal: AbortSignal) {
    const observer = new MutationObserver((changes) => {
      for (const { target, oldValue } of changes)
        if (oldValue?.toLowerCase() === 'password') this.#masked.add(target);
    });
    observer.observe(document, { subtree: true, attributeFilter: ['type'], attributeOldValue: true });
    signal.addEventListener('abort', () => observer.disconnect());
  }

  /** Call it before the app reacts to a press. */
  noteMaskedFields(page: Document): void {
    for (const field of partsOf(page.body).filter((one) => one.matches('input[type=password]'))) {
      this.#masked.add(field);
      for (const key of keysOf(field)) this.#maskedKeys.add(key);
      const { parentElement: place } = field;
      if (place?.querySelectorAll('input').length === 1) this.#places.add(place);
    }
  }

  isSecretField(field: Element): boolean {
    // A list of suggestions says `autocomplete="new-password"` only to keep the browser's own away.
    const attributes = field.matches('[role=combobox]') ? NAMES : [...NAMES, 'autocomplete'];
    const names = [nameOf(field), ...attributes.map((name) => field.getAttribute(name) ?? '')];
    return (
      isMasked(field) ||
      this.#masked.has(field) ||
      this.#places.has(field.parentElement as Node) ||
      keysOf(field).some((key) => this.#maskedKeys.has(key)) ||
      // A box for one character is part of a code.
      field.matches('[autocomplete*="cc-number"],[autocomplete*="cc-csc"],[maxlength="1"]') ||
      names.some((name) => soundsSecret(wordsOf(name)))
    );
  }

  noteTyped(id: string, field: Element, value: string): void {
    const isSecret = !!this.#typed.get(id)?.isSecret || this.isSecretField(field);
    this.#typed.set(id, { type: 'change', selectors: [id], value, field, isSecret });
    this.#cards = new CardNumbers([...this.#typed.values()]);
  }

  /** Whether a step has typed a secret, or part of one. That may come out only when a later field is filled. */
  isTypedBy(id: string): boolean {
    const typed = this.#typed.get(id);
    if (!typed) return false;
    // A password may be typed while it is shown, and hidden afterwards.
    typed.isSecret ||= isMasked(typed.field);
    const { isSecret, value = '' } = typed;
    return isSecret || this.#cards.isTypedBy(typed) || this.isIn(value) || this.#isBeginning(value);
  }

  /** Whether a text, such as a selector or an address, shows a secret. */
  isIn(text: string): boolean {
    const shows = (secret: string): boolean =>
      [secret, encodeURIComponent(secret.replace(/\p{Cs}/gu, ''))].some((form) => text.includes(form));
    return holdsSecret(text) || this.#cards.isIn(text) || this.#values.some(shows);
  }

  /** A password that is being typed again, in a field that does not say so. */
  #isBeginning(text: string): boolean {
    return text.length >= SHORTEST_TELLING && this.#values.some((secret) => secret.startsWith(text));
  }

  get #values(): string[] {
    return [...this.#typed.values()].flatMap(({ isSecret, value = '' }) =>
      isSecret && value.length >= SHORTEST_TELLING ? value : [],
    );
  }
}
