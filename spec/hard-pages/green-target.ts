// These pages paint their target green, so a screenshot alone says where it is, lit or dim.
import { PNG } from 'pngjs';
import { vi } from 'vitest';
import { contains, grow, overlaps } from '../support/boxes.js';
import { expect } from '../support/test.js';

export const SCREEN = { x: 0, y: 0, width: 640, height: 480 };
const PADDING = 8;

export const STYLE = `<style>
  body { margin: 0 } .t { width: 100px; height: 40px; margin: 0 60px; background: #0f0; flex: none }
</style>`;
export const TARGET = '<div class="t"></div>';
export const gap = (height) => `<div style="height: ${height}px; flex: none"></div>`;
export const frame = (html, style = '') =>
  `<iframe style="${style}" srcdoc="${(STYLE + html).replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"></iframe>`;
export const shadow = (html, light = '') =>
  `<div class="host"><template shadowrootmode="open">${STYLE}${html}</template>${light}</div>`;

export const open = (visit, html, options) =>
  visit(html.startsWith('<!doctype') ? html + STYLE : STYLE + html, {
    viewport: { width: SCREEN.width, height: SCREEN.height },
    ...options,
  });

/** Opens a page and starts a tour of its target, with no option set. */
export async function tourOf(visit, html, target = '.t', options = {}) {
  const visitor = await open(visit, html, options);
  await start(visitor, target);
  return visitor;
}

export async function start(visitor, target = '.t') {
  await visitor.startTour({ steps: [{ target, title: 'Here' }, { title: 'After' }] });
  expect(await visitor.title()).toBe('Here');
}

function bounds() {
  let [left, top, right, bottom] = [Infinity, Infinity, -1, -1];
  return {
    add(x, y) {
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = y;
    },
    box: () =>
      right < 0 ? undefined : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 },
  };
}

/** Where a part of the tour is on the glass, which a pinch magnifies. */
export async function partOnScreen(visitor, name) {
  const [box] = await visitor.part(name).evaluateAll((parts) =>
    parts.map((part) => {
      const { x, y, width, height } = part.getBoundingClientRect();
      const { offsetLeft, offsetTop, scale } = visualViewport;
      const [left, top] = [(x - offsetLeft) * scale, (y - offsetTop) * scale];
      return { x: left, y: top, width: width * scale, height: height * scale };
    }),
  );
  return box;
}

/** The bounds of all that is lit, and of the green that is lit and that is dim. */
export async function survey(visitor) {
  await visitor.settled();
  const [label, arrow] = await Promise.all(['label', 'arrow'].map((name) => partOnScreen(visitor, name)));
  visitor.devtools ??= await visitor.page.context().newCDPSession(visitor.page);
  const shot = await visitor.devtools.send('Page.captureScreenshot', { optimizeForSpeed: true });
  const { data, width, height } = PNG.sync.read(Buffer.from(shot.data, 'base64'));
  const ours = [label, arrow].flatMap((box) => (box ? grow(box, 2) : []));
  // Nothing in a page can dim the window's own scrollbars, or their gutter.
  const [barX, barY] = await visitor.page.evaluate(() => {
    const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement;
    return navigator.maxTouchPoints ? [0, 0] : [innerWidth - clientWidth, innerHeight - clientHeight];
  });
  const page = { x: barX, y: 0, width: width - 2 * barX, height: height - barY };
  const [lit, green, dimGreen] = [bounds(), bounds(), bounds()];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = (y * width + x) * 4;
      const isBright = Math.max(data[at], data[at + 1], data[at + 2]) > 150;
      const isGreen = data[at + 1] > 40 && data[at] + data[at + 2] < 10;
      if (isGreen) (isBright ? green : dimGreen).add(x, y);
      if (
        isBright &&
        contains(page, { x, y, width: 1, height: 1 }) &&
        !ours.some((box) => contains(box, { x, y }))
      )
        lit.add(x, y);
    }
  }
  const screen = { x: 0, y: 0, width, height };
  return { lit: lit.box(), green: green.box(), dimGreen: dimGreen.box(), label, arrow, screen, page };
}

/** Retries the assertions of `check` on fresh surveys, since a hole may follow a frame or two behind. */
export const eventually = (visitor, check) =>
  vi.waitFor(async () => check(await survey(visitor)), { timeout: Number(process.env.PATIENCE ?? 10_000) });

/**
 * The target shows at this size and is all lit; the hole is that and its padding, except on the sides
 * where something has `cut` it; the label is on screen and off the target, and its arrow is at the hole.
 */
export function expectSpotlight(visitor, size = { width: 100, height: 40 }, { cut = '', pinch = 1 } = {}) {
  return eventually(visitor, ({ lit, green, dimGreen, label, arrow, screen, page }) => {
    expect(dimGreen, 'the part of the target left dim').toBeUndefined();
    expect(green, 'the lit target').toBeDefined();
    expect(green).toBeNear(size, 2);
    const reach = (side) => (cut.includes(side) ? 0 : PADDING * pinch);
    const x = Math.max(page.x, green.x - reach('left'));
    const y = Math.max(0, green.y - reach('top'));
    const right = Math.min(page.x + page.width, green.x + green.width + reach('right'));
    const bottom = Math.min(page.height, green.y + green.height + reach('bottom'));
    expect(lit).toBeNear({ x, y, width: right - x, height: bottom - y }, 3 * pinch);
    expect(contains(grow(screen, 1), label), 'the label is on screen').toBe(true);
    expect(overlaps(label, green), 'the label is over the target').toBe(false);
    expect(overlaps(grow(arrow, 8 * pinch), lit), 'the arrow is at the hole').toBe(true);
  });
}

/** Turns the wheel over a point, and waits for the scroller to have moved that far. */
export async function wheel(visitor, point, by, scrollTop = 'scrollY') {
  const before = await visitor.page.evaluate(scrollTop);
  await visitor.page.mouse.move(point.x, point.y);
  await visitor.page.mouse.wheel(0, by);
  await expect.poll(() => visitor.page.evaluate(scrollTop)).toBeCloseTo(before + by, 0);
}

export const SHOELACE = `<link rel="stylesheet" href="/node_modules/@shoelace-style/shoelace/cdn/themes/light.css">`;

/** Loads Shoelace components, and waits until those in the page have rendered. */
export const loadShoelace = (visitor, ...names) =>
  visitor.page.evaluate(`(async () => {
    for (const name of ${JSON.stringify(names)}) {
      await import('/node_modules/@shoelace-style/shoelace/cdn/components/' + name + '/' + name + '.js');
    }
    await Promise.all([...document.querySelectorAll('*')].map((element) => element.updateComplete));
  })()`);
