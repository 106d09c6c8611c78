/** Runs in the page: keeps the timers and observers that are live in `window.live`. */
function trackLiveWork() {
  const live = new Map();
  window.live = live;
  for (const [start, cancel] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const [realStart, realCancel] = [window[start], window[cancel]];
    window[start] = (callback, ...rest) => {
      const id = realStart(
        (...args) => {
          if (start !== 'setInterval') live.delete(start + id);
          callback(...args);
        },
        ...rest,
      );
      live.set(start + id, start);
      return id;
    };
    window[cancel] = (id) => {
      live.delete(start + id);
      realCancel(id);
    };
  }
  for (const { name, prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    const { observe, disconnect } = prototype;
    prototype.observe = function (...args) {
      live.set(this, name);
      observe.apply(this, args);
    };
    prototype.disconnect = function () {
      live.delete(this);
      disconnect.call(this);
    };
  }
}

/** Returns a function that lists all a tour could leave behind: markup, sheets, listeners, observers, timers. */
export async function watchTraces({ page }) {
  await page.evaluate(trackLiveWork);
  // Playwright adds listeners of its own with its first query.
  await page.locator('body').boundingBox();
  await page.locator('body').evaluate(() => {});
  const devtools = await page.context().newCDPSession(page);

  async function listenersOn(expression) {
    const { result } = await devtools.send('Runtime.evaluate', { expression });
    const query = { objectId: result.objectId, depth: -1, pierce: true };
    const { listeners } = await devtools.send('DOMDebugger.getEventListeners', query);
    return listeners.map(({ type }) => `${expression} ${type}`).sort();
  }

  return async () => ({
    ...(await page.evaluate(() => {
      const shadowRoots = [...document.querySelectorAll('*')].flatMap((element) => element.shadowRoot ?? []);
      return {
        markup:
          document.documentElement.cloneNode().outerHTML + document.documentElement.getHTML({ shadowRoots }),
        sheets: document.adoptedStyleSheets.length,
        live: [...live.values()].sort(),
      };
    })),
    listeners: (await Promise.all(['window', 'document', 'visualViewport'].map(listenersOn))).flat(),
  });
}
