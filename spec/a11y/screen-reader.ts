const READER = '/node_modules/@guidepup/virtual-screen-reader/lib/esm/index.browser.js';

/**
 * Runs in the page, and pushes all that a virtual screen reader says to `notes`. That reader does not enter shadow
 * roots, so one reads the page and a second reads the overlay, and each speaks while focus is with it.
 */
async function install({ Virtual }) {
  // The reader looks ids up in a node's root, which is an element once a label has been removed.
  Element.prototype.getElementById = () => null;
  const readers = new Map();
  let current;
  let queue = Promise.resolve();
  const inTurn = (task) => (queue = queue.then(task));

  async function collect() {
    // It speaks a task after the event.
    await new Promise((resolve) => setTimeout(resolve));
    for (const reader of readers.values()) {
      notes.push(...(await reader.spokenPhraseLog()));
      await reader.clearSpokenPhraseLog();
    }
  }

  async function follow(focused) {
    const root = focused.getRootNode();
    const container = root === document ? document.body : root.firstElementChild;
    if (!readers.has(container)) {
      const reader = new Virtual();
      await reader.start({ container });
      await reader.clearSpokenPhraseLog();
      readers.set(container, reader);
    }
    current = readers.get(container);
    // The tour keeps its own focus events from scripts.
    if (root !== document) focused.dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
    await collect();
  }

  await follow(document.body);
  addEventListener(
    'focus',
    (event) => {
      const [focused] = event.composedPath();
      if (focused !== window) inTurn(() => follow(focused));
    },
    true,
  );
  window.screenReader = {
    heard: () => inTurn(collect).then(() => notes.splice(0)),
    next: () => inTurn(() => current.next()),
  };
}

/** Turns a screen reader on. `heard` gives what it has said since the last call, and `readOn` moves its cursor. */
export async function listenTo({ page }) {
  await page.evaluate(`import('${READER}').then(${install})`);
  return {
    heard: () => page.evaluate('screenReader.heard()'),
    async readOn(moves) {
      for (let moved = 0; moved < moves; moved++) await page.evaluate('screenReader.next()');
    },
  };
}
