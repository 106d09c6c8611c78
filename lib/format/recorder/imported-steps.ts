import type { TourFile } from '../types.js';
import { shortened } from './titles.js';

export type Step = TourFile['steps'][number];
export type Action = NonNullable<Step['actions']>[number];

const LONGEST_ID = 40;

export const slugOf = (words: string): string =>
  [...words.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')]
    .slice(0, LONGEST_ID)
    .join('')
    .replace(/^-|-$/g, '');

export const asTarget = (selectors: string[]): Step['target'] =>
  selectors.length > 1 ? selectors : selectors[0];

/** A step while actions are still being added to it. */
export interface ImportedStep {
  title: string;
  selectors: string[];
  actions: Action[];
  url?: string | undefined;
  wait?: number | undefined;
  /** Something secret is typed here. */
  isSecret?: boolean;
}

/** The steps of a tour as a recording is read, and the page that the next one will be on. */
export class ImportedSteps {
  readonly #steps: ImportedStep[] = [];
  #page: { url: string | undefined; title: string | undefined } | undefined;

  /** The step that more actions can join: the last, unless its page has been left. */
  get open(): ImportedStep | undefined {
    return this.#page ? undefined : this.#steps.at(-1);
  }

  /** The open step, if it is on this element. Alternatives change as a field fills, so one in common will do. */
  openOn(selectors: string[]): ImportedStep | undefined {
    const { open } = this;
    if (!open?.selectors.length || !selectors.length) {
      return open?.selectors.length === selectors.length ? open : undefined;
    }
    // Two fields can have one name, so names count only when there is nothing else.
    const exact = (list: string[]): string[] => list.filter((one) => !/(^|>>> )(aria|text)\//.test(one));
    const hasExact = exact(open.selectors).length && exact(selectors).length;
    return (hasExact ? exact(selectors) : selectors).some((one) => open.selectors.includes(one))
      ? open
      : undefined;
  }

  add(title: string, selectors: string[], wait?: number): ImportedStep {
    // Only a page's first step names it: a router may change the address later with no trace in the recording.
    const step = { title, selectors, actions: [], url: this.#page?.url, wait };
    this.#page = undefined;
    this.#steps.push(step);
    return step;
  }

  /** The person is now on another page. It has a `url` only if they opened it by its address. */
  arrive(url?: string, title?: string): void {
    if (url !== this.#page?.url) this.#keepVisit();
    this.#page = { url, title };
  }

  /** A page that was opened and only looked at gets a step of its own. */
  #keepVisit(): void {
    if (this.#page?.url) this.add(this.#page.title || `Open ${this.#page.url}`, []);
  }

  finish(): Step[] {
    this.#keepVisit();
    const taken = new Set<string>();
    const lastNumbers = new Map<string, number>();
    return this.#steps.map(({ title, selectors, actions, url, wait }) => {
      const slug = slugOf(title) || 'step';
      let [id, number] = [slug, lastNumbers.get(slug) ?? 1];
      while (taken.has(id)) id = `${slug}-${++number}`;
      taken.add(id);
      lastNumbers.set(slug, number);
      return {
        id,
        ...(url && { url }),
        ...(selectors.length && { target: asTarget(selectors) }),
        title: shortened(title),
        ...(wait && { wait }),
        ...(actions.length && { actions }),
      };
    });
  }
}
