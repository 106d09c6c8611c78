/** Runs in the page. It gives the tests one way to look at it, whichever driver they speak through. */
export function installProbe() {
  const interior = (element) => element.shadowRoot ?? element.contentDocument;
  const everything = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) => [
      element,
      ...(element.shadowRoot ? everything(element.shadowRoot) : []),
    ]);
  const hosts = () => everything(document).filter(({ localName }) => localName === 'footlight-tour');
  const part = (name) => hosts()[0]?.shadowRoot.querySelector(`[part~="${name}"]:not([hidden])`);
  const deepest = (element) => {
    const inner = interior(element)?.activeElement;
    return inner ? deepest(inner) : element;
  };
  const isMoving = (motion) =>
    motion.playState === 'running' && motion.effect.getComputedTiming().endTime !== Infinity;

  window.notes ??= [];
  window.faults = [];
  addEventListener('error', ({ message }) => faults.push(message));
  addEventListener('unhandledrejection', ({ reason }) => faults.push(`${reason}`));
  addEventListener('securitypolicyviolation', ({ violatedDirective }) => faults.push(violatedDirective));

  window.probe = {
    part,
    overlays: () => hosts().length,
    /** Of a selector, or of a part of the tour, written `::next`. */
    box(place) {
      const element = place.startsWith('::') ? part(place.slice(2)) : document.querySelector(place);
      if (!element) return null;
      const { x, y, width, height } = element.getBoundingClientRect();
      return { x, y, width, height };
    },
    focused() {
      const element = deepest(document.activeElement);
      return element.part[0] ?? (element.id ? `#${element.id}` : element.localName);
    },
    async settled() {
      for (let still = 0; still < 3; ) {
        await new Promise(requestAnimationFrame);
        still = hosts().some((host) => host.shadowRoot.getAnimations().some(isMoving)) ? 0 : still + 1;
      }
    },
  };
}
