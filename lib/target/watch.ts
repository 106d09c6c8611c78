import { ancestors, frameOf, isElement, renderedChildren, styleOf } from '../dom/tree.js';
import { observeMove } from './observe-move.js';

/** Events after which something may have moved, appeared, or entered the top layer. */
const STIRS =
  'scroll load toggle close focusin slotchange transitionrun transitionend animationstart animationend';

/** An animation's first frame can leave things where they were. */
const STILL_FRAMES = 2;

/** While the page keeps stirring, it is surveyed this often, in ms, and only glanced at in between. */
const SURVEY_INTERVAL = 250;

export interface Watcher {
  /** Says that anything may have changed. */
  wake(): void;
  /** Says which of the page's elements matter now, and one of our own whose size does. */
  observe(elements: Element[], own?: Element): void;
}

/** The documents and shadow roots that some elements are in. Events and mutations stay within each. */
export const rootsOf = (elements: Element[]): Set<Node> =>
  new Set([document, ...elements.flatMap(ancestors).map((element) => element.getRootNode())]);

/**
 * Runs on each frame while something changes, then sleeps until the page stirs, until `signal` aborts.
 * `survey` looks at everything. `glance` only follows what is known, and gives nothing if that will not do.
 * Both say whether they saw a change. Whatever a glance may have missed, a survey sees before the sleep.
 */
export function watch(
  survey: () => boolean,
  signal: AbortSignal,
  glance?: () => boolean | undefined,
): Watcher {
  let watched: Element[] = [];
  let watchedOwn: Element | undefined;
  let observing: AbortController | undefined;
  let clearTripwires: (() => void)[] = [];
  let frame = 0;
  let stillFrames = 0;
  let surveyedAt = -Infinity;
  let isSurveyOwed = false;
  let hasStirred = false;

  function request(): void {
    stillFrames = 0;
    if (!signal.aborted) frame ||= requestAnimationFrame(run);
  }

  function wake(): void {
    isSurveyOwed = hasStirred = true;
    request();
  }

  function run(now: number): void {
    const isDue = isSurveyOwed && now - surveyedAt > SURVEY_INTERVAL;
    let changed = isDue ? undefined : glance?.();
    if (changed === undefined || (isSurveyOwed && !changed && !hasStirred)) {
      changed = survey();
      surveyedAt = now;
      isSurveyOwed = false;
    } else isSurveyOwed ||= changed;
    hasStirred = false;
    if (signal.aborted) return;
    stillFrames = changed || isSurveyOwed ? 0 : stillFrames + 1;
    frame = stillFrames < STILL_FRAMES ? requestAnimationFrame(run) : 0;
    // A wire costs the browser work on every frame, and is of no use while frames run.
    layTripwires(frame ? [] : watched);
  }

  function layTripwires(elements: Element[]): void {
    for (const clear of clearTripwires) clear();
    clearTripwires = elements.map((element) => observeMove(element, wake, () => survey() && wake()));
  }

  function observe(elements: Element[], own?: Element): void {
    const next = [...new Set(elements.flatMap(withProxies))];
    const isSame = next.length === watched.length && next.every((element, at) => element === watched[at]);
    if (signal.aborted || (observing && isSame && own === watchedOwn)) return;
    watched = next;
    watchedOwn = own;
    observing?.abort();
    observing = new AbortController();
    const options = { capture: true, passive: true, signal: observing.signal };
    const mutations = new MutationObserver(wake);
    const sizes = new ResizeObserver(request);
    for (const root of rootsOf(watched)) {
      mutations.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
      for (const type of STIRS.split(' ')) root.addEventListener(type, wake, options);
    }
    for (const element of own ? [...watched, own] : watched) sizes.observe(element, { box: 'border-box' });
    for (const type of ['resize', 'scroll']) visualViewport?.addEventListener(type, wake, options);
    observing.signal.addEventListener('abort', () => {
      mutations.disconnect();
      sizes.disconnect();
    });
    request();
  }

  signal.addEventListener('abort', () => {
    observing?.abort();
    cancelAnimationFrame(frame);
    layTripwires([]);
  });
  return { wake, observe };
}

/** An element, and those whose boxes move for it: its frames, and its children if it has no box. */
function withProxies(element: Element): Element[] {
  const frame = frameOf(element);
  const children = styleOf(element).display === 'contents' ? renderedChildren(element).filter(isElement) : [];
  return [element, ...children.flatMap(withProxies), ...(frame ? withProxies(frame) : [])];
}
