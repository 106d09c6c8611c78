// The monkey's page. The functions run in it, so they use nothing from this module.

export const PAGE = `<body style="height: 1200px">
  <p id="a">Text</p> <p><input id="b" aria-label="Field"></p>
  <div id="scroller" style="height: 80px; overflow: auto"><p id="c" style="margin: 200px 0">Deep</p></div>
  <dialog id="modal"><button id="d">In the modal</button></dialog>
  <div id="menu" popover><button id="e">In the menu</button></div>`;

/** Defines `acts`, each of which takes a random whole number, then `fault` and `tidy`. */
export function setUp() {
  const pick = (list, roll) => list[roll % list.length];
  let mood = 'fine';
  const hook = () => {
    if (mood === 'throws') throw new Error('A hook failed');
    if (mood === 'rejects') return Promise.reject(new Error('A hook failed'));
    if (mood === 'hangs') return new Promise(() => {});
  };
  const steps = [
    { title: 'Welcome' },
    { target: '#a', title: 'Text', pulse: true, onEnter: hook },
    { target: '#b', title: 'Field', hitTest: 'defer', also: '#a', onLeave: hook },
    { target: '#c', title: 'Deep', hitTest: 'translucent', validate: hook, ifMissing: 'center' },
    { target: '#d', title: 'Modal', onEntered: hook, buttons: [] },
    { target: '#e', title: 'Menu', delay: 20, onLeft: hook },
    { target: '#a', title: 'Undimmed', overlay: false },
    { title: 'Custom', content: () => document.createElement('input') },
  ];
  const tours = [steps, steps.toReversed()].map((steps) =>
    Footlight.createTour({ steps, defaults: { wait: 60 } }),
  );
  const shown = new Set();
  for (const tour of tours) {
    tour.on('error', () => {});
    tour.on('show', () => shown.add(tour.state.step.title));
  }
  const active = () => tours.filter(({ state }) => state.status === 'active');
  const current = () => active()[0] ?? tours[0];
  const targets = [...'abcde'].map((id) => document.getElementById(id));
  const parents = targets.map((target) => target.parentElement);
  const followers = targets.map((target) => target.nextSibling);
  const restore = (at) => targets[at].isConnected || parents[at].insertBefore(targets[at], followers[at]);

  window.acts = {
    move: (roll) => current()[pick(['next', 'next', 'back', 'skip'], roll)](),
    jump: (roll) => current().goTo(roll % steps.length),
    start: (roll) => active().length || tours[0].start({ from: roll % steps.length }),
    restart: (roll) => pick(tours, roll >> 8).start({ from: roll % steps.length }),
    end: (roll) => current()[pick(['stop', 'reset'], roll)](),
    scroll: (roll) => pick([window, scroller], roll).scrollTo(0, roll % 401),
    remove: (roll) => pick(targets, roll).remove(),
    replace(roll) {
      const at = roll % targets.length;
      targets[at].remove();
      targets[at] = targets[at].cloneNode(true);
      restore(at);
    },
    modal: () => (modal.open ? modal.close() : modal.showModal()),
    menu: () => menu.togglePopover(),
    mood(roll) {
      mood = pick(['fine', 'fine', 'fine', 'throws', 'rejects', 'hangs'], roll);
    },
  };

  const hosts = () => document.querySelectorAll('footlight-tour');

  /** Whether a pointer would reach the button that ends the tour, or the label where it has none. */
  function isWayOutReachable() {
    const root = hosts()[0]?.shadowRoot;
    const exit = ['close', 'waiting', 'label']
      .map((part) => root?.querySelector(`[part=${part}]`))
      .find(Boolean);
    // Before its first step shows, a tour is not in the person's way.
    if (!exit) return !root;
    const { x, y, width, height } = exit.getBoundingClientRect();
    return exit.contains(root.elementFromPoint(x + width / 2, y + height / 2));
  }

  window.isTouring = () => active().length > 0;

  /** What is wrong now, if anything. The overlay gets a few frames to follow the page. */
  window.fault = async () => {
    if (active().length > 1) return 'two tours are active';
    if (hosts().length > active().length) return 'an overlay has no tour';
    for (let frames = 0; !isWayOutReachable(); frames++) {
      if (frames === 5) return `no way out of "${current().state.step?.title}"`;
      await new Promise(requestAnimationFrame);
    }
  };

  /** Undoes the monkey's own changes, and returns how many different steps it saw. */
  window.tidy = () => {
    for (const tour of tours) tour.destroy();
    modal.close();
    menu.togglePopover(false);
    for (const at of targets.keys()) restore(at);
    return shown.size;
  };
}
