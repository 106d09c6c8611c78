import { html } from '../../dom/elements.js';
import { quote, usageError } from '../../shared/errors.js';
import { isAlike } from '../../shared/objects.js';
import type { RunContext } from '../run-context.js';
import type { TourStep } from '../types.js';

/** Calls a step's `label.render`, and keeps its node for as long as that would show the same. */
export class Rendering {
  #current: { from: unknown; node: HTMLElement | undefined; over: AbortController } | undefined;

  constructor(private readonly context: RunContext) {}

  /** None for a step with the ordinary label, or one whose `render` has failed. */
  nodeFor(step: TourStep): HTMLElement | undefined {
    const { tour, guard } = this.context;
    const { state } = tour;
    const render = step.label?.render;
    // A hook that is written in place is a new function each time, and changes nothing that shows.
    const options = Object.entries(step).filter(([, value]) => typeof value !== 'function');
    const from = [Object.fromEntries(options), state.position, state.count];
    if (this.#current && isAlike(from, this.#current.from)) return this.#current.node;
    this.end();
    if (!render) return;
    const over = new AbortController();
    const current = { from, over, node: undefined as HTMLElement | undefined };
    this.#current = current;
    current.node = guard(() => {
      const node = render({ step, state, tour, signal: over.signal });
      if (!node?.nodeType)
        throw usageError(`step ${quote(state.id)}: "label.render" must return a DOM node.`);
      if ('offsetWidth' in node) return node as HTMLElement;
      // A template's content is a fragment, most often of one element.
      const holder = html('div', {}, node);
      const only = holder.firstElementChild;
      const isAlone =
        holder.children.length === 1 && only?.textContent?.trim() === holder.textContent?.trim();
      return isAlone && only instanceof HTMLElement ? only : holder;
    });
    if (!current.node) over.abort();
    return current.node;
  }

  /** Tells `render` that its node is done with. */
  end(): void {
    const over = this.#current?.over;
    this.#current = undefined;
    over?.abort();
  }
}
