// What part of the page a person really sees: above a phone's keyboard, after a pinch, and through the frames around it.
import { hasLayout } from '../../dom/layout.js';
import { boundsOf } from './bounds.js';
import { areaOf, type Box, EVERYWHERE, intersect, project } from './box.js';
import { insideOf, viewportOf } from './measure.js';

/** In pixels. Through a narrower strip of a frame no label can be read, so it leaves the screen with the frame. */
const LEAST_STRIP = 240;
const LEAST_FRAME_WIDTH = 320;

/** A page of another origin does not say when it scrolls, so the browser is asked this often, in ms. */
const ASKING_INTERVAL = 100;

/** What the browser last reported as seen through the frames of other origins. */
let reported: Box | undefined;
const watchers = /* @__PURE__ */ new Set<() => void>();

/** This page's window, and those of the same origin around it, innermost first. */
function windowsAround(): Window[] {
  const windows: Window[] = [window];
  for (let frame = window.frameElement; frame; frame = windows.at(-1)?.frameElement ?? null)
    windows.push(frame.ownerDocument.defaultView as Window);
  return windows;
}

const outermost = (): Window => windowsAround().at(-1) as Window;

function throughFrames(): Box {
  const frame = window.frameElement;
  if (!frame) return reported ?? EVERYWHERE;
  const { left, top, right, bottom } = insideOf(frame, { left: 0, top: 0, right: 1, bottom: 1 });
  const [scaleX, scaleY] = [1 / (right - left), 1 / (bottom - top)];
  const visible = boundsOf(frame)?.visible ?? { left, top, right: left, bottom: top };
  return intersect(project(visible, scaleX, scaleY, -left * scaleX, -top * scaleY), reported ?? EVERYWHERE);
}

/** The part of the tour's viewport that is seen. It is empty while a frame is off screen. */
export const seenScreen = (): Box => intersect(viewportOf(document.documentElement), throughFrames());

/** Where the tour's label and controls may be: what is seen, unless that is a mere strip of a frame. */
export function usableScreen(): Box {
  const whole = viewportOf(document.documentElement);
  if (window === window.top) return whole;
  const seen = seenScreen();
  if (!areaOf(seen)) return whole;
  const { width = Infinity, height = Infinity } = outerViewport() ?? {};
  // A keyboard or a pinch can leave less than the least, and then there is no more to be had.
  const [across, down] = [width, height].map((size) => (size < LEAST_STRIP ? 0 : LEAST_STRIP)) as [
    number,
    number,
  ];
  return intersect(whole, {
    left: Math.min(seen.left, seen.right - across),
    top: Math.min(seen.top, seen.bottom - down),
    right: Math.max(seen.right, seen.left + across),
    bottom: Math.max(seen.bottom, seen.top + down),
  });
}

/** Only the top window's viewport knows of a keyboard or a pinch. A frame of another origin has its own alone. */
export const outerViewport = (): VisualViewport | null => outermost().visualViewport;

/** How much a pinch magnifies the page. It is below 1 where a phone shrinks a wide page to fit. */
export function pinchOf(): number {
  // A narrow frame on such a page has no room for a larger label.
  const least = window === window.top ? 0 : Math.min(1, LEAST_FRAME_WIDTH / innerWidth);
  return Math.max(outerViewport()?.scale ?? 1, least);
}

/** Whether this page is in a frame that the screen is too short for, and is scrolled by the page around it. */
export function isInTallFrame(): boolean {
  const around = outermost();
  const screenHeight = around === window.top ? around.innerHeight : outerHeight;
  const scrollsItself = document.documentElement.scrollHeight > innerHeight * 1.05;
  return innerHeight > screenHeight && !scrollsItself;
}

/** Whether the browser has yet to say what the frames of other origins leave of this page. */
export const isScreenUnknown = (): boolean => !reported && outermost() !== window.top;

/** Keeps `reported` up to date. `layer` is an element that covers the viewport. */
export function askThroughFrames(layer: Element, signal: AbortSignal): void {
  if (!hasLayout() || outermost() === window.top) return;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const observer = new IntersectionObserver((entries) => {
    const { intersectionRect, boundingClientRect } = entries.at(-1) as IntersectionObserverEntry;
    const isNews =
      areaOf(boundingClientRect) && JSON.stringify(intersectionRect) !== JSON.stringify(reported);
    observer.disconnect();
    timer = setTimeout(() => observer.observe(layer), isNews ? 0 : ASKING_INTERVAL);
    if (!isNews) return;
    reported = intersectionRect;
    for (const onChange of watchers) onChange();
  });
  observer.observe(layer);
  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    observer.disconnect();
    reported = undefined;
  });
}

/** Calls `onChange` when what is seen may have changed. */
export function watchScreen(onChange: () => void, signal: AbortSignal): void {
  if (!hasLayout() || signal.aborted) return;
  const options = { capture: true, passive: true, signal };
  for (const around of windowsAround()) {
    for (const type of ['resize', 'scroll']) around.visualViewport?.addEventListener(type, onChange, options);
    if (around !== window) around.addEventListener('scroll', onChange, options);
  }
  watchers.add(onChange);
  signal.addEventListener('abort', () => watchers.delete(onChange));
}
