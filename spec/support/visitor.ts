import { centre } from './boxes.js';
import { Picture } from './picture.js';
import { toSource } from './to-source.js';

const RENDERED_PARTS = { label: '[tabindex]', title: ' h2', arrow: ' [data-footlight-arrow]' };

/**
 * A person at a page. A "place" is a selector, a Playwright locator, a box or a point.
 * In the page, the tour is `window.tour`, and `window.notes` is a list for callbacks to push to.
 */
export class Visitor {
  #errors = [];
  /** What the page wrote with `console.warn`. */
  warnings = [];
  /** What the page, or the browser about it, wrote as a console error. */
  consoleErrors = [];

  constructor(page) {
    this.page = page;
    page.on('pageerror', (error) => this.#errors.push(error.message));
    page.on('console', (message) => {
      if (message.type() === 'warning') this.warnings.push(message.text());
      if (message.type() === 'error') this.consoleErrors.push(message.text());
    });
  }

  /** The uncaught errors so far. Any that are not taken fail the test. */
  takeErrors() {
    return this.#errors.splice(0);
  }

  /** Makes `window.tour`, from options or from a function that returns them in the page. */
  createTour(options) {
    return this.page.evaluate(`{
      window.tour = Footlight.createTour(${toSource(options)}${typeof options === 'function' ? '()' : ''});
      window.tourEvents = [];
      for (const name of ['start', 'change', 'show', 'missing', 'invalid', 'complete', 'stop', 'error']) {
        tour.on(name, (detail) => void tourEvents.push({ name, detail }));
      }
    }`);
  }

  /** Creates and starts a tour, and waits until its first label is at rest. */
  async startTour(options, playback) {
    await this.createTour(options);
    await this.call('start', playback);
    await this.part('label').waitFor();
    await this.settled();
  }

  /** Calls a method of the tour, as the app's code would. */
  call(method, ...args) {
    return this.page.evaluate(`tour.${method}(...${toSource(args)})`);
  }

  /** The tour's `status`, `id`, `index`, `position`, `count` and `busy`. */
  state() {
    return this.page.evaluate(() => {
      const { status, id, index, position, count, busy } = tour.state;
      return { status, id, index, position, count, busy };
    });
  }

  /** The details of the tour's events of one name. */
  events(name) {
    return this.page.evaluate(
      (name) => tourEvents.filter((event) => event.name === name).map((event) => event.detail),
      name,
    );
  }

  notes() {
    return this.page.evaluate(() => notes);
  }

  /** A locator for a `::part()` of the tour, or for what stands for it in a rendered label. */
  part(name) {
    const rendered = RENDERED_PARTS[name]
      ? `,footlight-tour > [role=dialog]${RENDERED_PARTS[name]}:visible`
      : '';
    return this.page.locator(`footlight-tour [part~="${name}"]:visible${rendered}`);
  }

  /** The label's title now; undefined when none shows. */
  async title() {
    return (await this.part('title').allTextContents()).at(-1);
  }

  /** Waits for the step with this title to be shown and at rest. */
  async sees(title) {
    try {
      await this.part('title')
        .and(this.page.getByText(title, { exact: true }))
        .waitFor();
    } catch (cause) {
      throw new Error(`Expected the step "${title}", but saw "${await this.title()}"`, { cause });
    }
    await this.settled();
  }

  /** Waits for the tour to have left the page. */
  seesNoTour() {
    return this.page.locator('footlight-tour').waitFor({ state: 'detached' });
  }

  /** Waits for the tour's finite animations to end, and for a few frames with none. */
  settled() {
    return this.page.evaluate(async () => {
      const hosts = (root) =>
        [...root.querySelectorAll('*')].flatMap((element) => {
          if (element.localName === 'footlight-tour') return element;
          return element.shadowRoot ? hosts(element.shadowRoot) : [];
        });
      const isMoving = (motion) =>
        motion.playState === 'running' && motion.effect.getComputedTiming().endTime !== Infinity;
      const deadline = performance.now() + 15_000;
      for (let still = 0; still < 3; ) {
        if (performance.now() > deadline) throw new Error('The tour never came to rest: it keeps animating');
        await new Promise(requestAnimationFrame);
        still = hosts(document).some((host) => host.shadowRoot.getAnimations().some(isMoving))
          ? 0
          : still + 1;
      }
    });
  }

  /** Where a place is in the viewport. */
  async box(place) {
    if (typeof place === 'string') return this.page.locator(place).boundingBox();
    return place.boundingBox ? place.boundingBox() : place;
  }

  /** Clicks the label's button of this name. */
  async press(name) {
    await this.settled();
    await this.click(this.page.locator('footlight-tour').getByRole('button', { name, exact: true }));
  }

  /** A real click on whatever is on top at the middle of a place. */
  async click(place, options) {
    const { x, y } = centre(await this.box(place));
    await this.page.mouse.click(x, y, options);
    await this.settled();
  }

  /** The same with a finger; visit with `hasTouch`. */
  async tap(place) {
    const { x, y } = centre(await this.box(place));
    await this.page.touchscreen.tap(x, y);
    await this.settled();
  }

  async key(key) {
    await this.page.keyboard.press(key);
    await this.settled();
  }

  type(text) {
    return this.page.keyboard.type(text);
  }

  /** What has focus, through shadow roots and frames: a part's name, `#id`, or a tag name. */
  focused() {
    return this.page.evaluate(() => {
      const deepest = (element) => {
        const inner = (element.shadowRoot ?? element.contentDocument)?.activeElement;
        return inner ? deepest(inner) : element;
      };
      const element = deepest(document.activeElement);
      if (element.matches('footlight-tour > [role=dialog]')) return 'label';
      return element.part[0] ?? (element.id ? `#${element.id}` : element.localName);
    });
  }

  /** The screen once it is at rest. The label and its arrow never count as lit. */
  async look() {
    await this.settled();
    const parts = await this.part('label').or(this.part('arrow')).all();
    const ignored = await Promise.all(parts.map((part) => part.boundingBox()));
    return new Picture(await this.page.screenshot({ scale: 'css', caret: 'initial' }), ignored);
  }

  async isLit(place) {
    return (await this.look()).isLit(await this.box(place));
  }

  async isDim(place) {
    return (await this.look()).isDim(await this.box(place));
  }

  async litBounds() {
    return (await this.look()).litBounds();
  }
}
