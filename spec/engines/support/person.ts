import { expect } from 'vitest';
import { centre, grow } from '../../support/boxes.js';
import { Picture } from '../../support/picture.js';
import { toSource } from '../../support/to-source.js';

const HOLE_PADDING = 8;
/** Firefox leaves the strip of a classic scrollbar undimmed. */
const SCROLLBAR = 18;

/** A person at a page in any engine. A "place" is a selector, a part such as `::next`, a box or a point. */
export class Person {
  #engine;

  constructor(engine) {
    this.#engine = engine;
  }

  /** Calls a function in the page. It can use nothing from the test's scope. */
  run(action, ...args) {
    return this.#engine.run(`${toSource(action)}(...${toSource(args)})`);
  }

  /** Starts `window.tour`, and waits for its first step. Motion, slow to draw, is off by default. */
  async startTour(steps, options) {
    const start = (all) => {
      window.tour = Footlight.createTour(all);
      tour.start();
    };
    await this.run(start, {
      steps,
      animate: false,
      ...options,
    });
    await this.sees(steps[0].title);
  }

  settled() {
    return this.run(() => probe.settled());
  }

  async sees(title) {
    await expect.poll(() => this.run(() => probe.part('title')?.textContent)).toBe(title);
    await this.settled();
  }

  seesNoTour() {
    return expect.poll(() => this.run(() => probe.overlays())).toBe(0);
  }

  notes() {
    return this.run(() => notes);
  }

  /** What has focus, through shadow roots and frames: a part's name, `#id`, or a tag name. */
  focused() {
    return this.run(() => probe.focused());
  }

  box(place) {
    return typeof place === 'string' ? this.run((name) => probe.box(name), place) : place;
  }

  async click(place, count = 1) {
    const { x, y } = centre(await this.box(place));
    await this.#engine.click({ x: Math.round(x), y: Math.round(y) }, count);
    await this.settled();
  }

  async key(key, modifier) {
    await this.#engine.key(key, modifier);
    await this.settled();
  }

  /** Presses Tab this many times, and returns where focus was after each. */
  async tabs(count, modifier) {
    const stops = [];
    while (stops.length < count) {
      await this.key('Tab', modifier);
      stops.push(await this.focused());
    }
    return stops;
  }

  async resize(size) {
    const measure = () => this.run(() => ({ width: innerWidth, height: innerHeight }));
    const { width, height } = await measure();
    if (width !== size.width || height !== size.height) await this.#engine.resize(size);
    await expect.poll(measure).toEqual(size);
  }

  /** The screen once it is at rest. The label and its arrow never count as lit. */
  async look() {
    await this.settled();
    const ignored = await this.run(() => ['::label', '::arrow'].flatMap((name) => probe.box(name) ?? []));
    return new Picture(await this.#engine.screenshot(), ignored);
  }

  /** Waits until all that is lit is the default hole around a place. */
  async seesHoleAround(place) {
    await this.seesLit(grow(await this.box(place), HOLE_PADDING));
  }

  seesLit(box) {
    const litBounds = async () => {
      const picture = await this.look();
      return picture.litBounds({ ...picture.bounds, width: picture.bounds.width - SCROLLBAR });
    };
    return expect.poll(litBounds).toBeNear(box, 2);
  }
}
