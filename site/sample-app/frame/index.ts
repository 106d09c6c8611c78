// The sample app in a frame. A tour dims the document that loaded it, so all that runs here is loaded here.
import type { Demo } from 'footlight/demo';
import { mountApp } from '../app/app.js';
import { find } from '../app/dom.js';
import type { FramedApp } from './types.js';

const resetApp = (): unknown => mountApp(find(document, '#app'));

/** The gallery starts plain tours by itself, and those take focus from whoever is using the page around the frame. */
function focusOnlyWhenEntered(): void {
  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options?: FocusOptions): void {
    if (parent.document.activeElement === frameElement) focus.call(this, options);
  };
}

async function loadDemo(file: string, options?: { controls: boolean }): Promise<Demo> {
  const [{ createDemo }, { parseTour }] = await Promise.all([
    import('footlight/demo'),
    import('footlight/format'),
  ]);
  return createDemo({ ...parseTour(file), ...options, onReset: resetApp });
}

const app: FramedApp = {
  loadDemo,
  async loadTour(file) {
    const [{ createTour }, { parseTour }] = await Promise.all([
      import('footlight'),
      import('footlight/format'),
    ]);
    return createTour(parseTour(file));
  },
  runExample: (name) => import(`../../pages/gallery/examples/${name}.ts`),
};

if (frameElement) focusOnlyWhenEntered();
resetApp();
// The gallery's demo calls `resetApp` as it would a function of its own app.
Object.assign(window, { framedApp: app, resetApp });
