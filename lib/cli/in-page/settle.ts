import { styleOf } from '../../dom/tree.js';
import { matchesOf } from '../../format/selectors/compile.js';
import { LOOK_INTERVAL, sleep } from './reach.js';

/** A page with a clock or a ticker never comes to rest, and is taken as it is after this many ms. */
const LONGEST_WAIT = 1500;

const CHANGES = { subtree: true, childList: true, attributes: true, characterData: true };

/** The document, and the app's open shadow roots. */
const rootsOfApp = (): (Document | ShadowRoot)[] => [
  document,
  ...[...matchesOf('pierce/:not(footlight-tour)')].flatMap(({ shadowRoot }) => shadowRoot ?? []),
];

/** A spinner, or the bar that counts a toast down, is not worth waiting for. */
const endsSoon = ({ playState, playbackRate, effect }: Animation): boolean =>
  playState === 'running' && !!playbackRate && Number(effect?.getComputedTiming().endTime) < LONGEST_WAIT;

/** A click's ripple, say: it holds nothing and takes no clicks, so it may as well end at once. */
function isOrnament({ effect }: Animation): boolean {
  const { target } = effect as KeyframeEffect;
  return !!target && !target.textContent && styleOf(target).pointerEvents === 'none';
}

/** Ends the animations of ornaments, and says whether any other is still to be waited for. */
function isMoving(root: Document | ShadowRoot): boolean {
  const animations = root.getAnimations().filter(endsSoon);
  for (const animation of animations.filter(isOrnament)) animation.finish();
  return animations.length > 0;
}

/** Waits until the page has neither changed, scrolled nor moved for `quiet` ms. */
export async function whenSettled(quiet: number): Promise<void> {
  const began = performance.now();
  let stirredAt = began;
  const stir = (): void => {
    stirredAt = performance.now();
  };
  const roots = rootsOfApp();
  const observer = new MutationObserver(stir);
  for (const root of roots) observer.observe(root, CHANGES);
  addEventListener('scroll', stir, true);
  const isAtRest = (): boolean =>
    performance.now() - stirredAt >= quiet && document.fonts.status === 'loaded' && !roots.some(isMoving);
  while (!isAtRest() && performance.now() - began < LONGEST_WAIT) await sleep(LOOK_INTERVAL / 2);
  observer.disconnect();
  removeEventListener('scroll', stir, true);
}
