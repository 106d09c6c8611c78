import { PNG } from 'pngjs';
import { centre, contains, grow } from './boxes.js';

// The default dim leaves white at 59 of 255, so any light page falls clearly on one side.
const LIT = 128;

/** A screenshot in CSS pixels. Lit and dim assume a light page under the default dim. */
export class Picture {
  #png;
  #ignored;

  /** `ignored` boxes, such as the label's, are left out of `litBounds` and `litShare`. */
  constructor(bytes, ignored = []) {
    this.#png = PNG.sync.read(bytes);
    this.#ignored = ignored.map((box) => grow(box, 1));
    this.bounds = { x: 0, y: 0, width: this.#png.width, height: this.#png.height };
  }

  /** `[red, green, blue]` at a point, or at a box's centre. */
  colour(place) {
    const { x, y } = centre(place);
    if (!contains(this.bounds, { x: Math.floor(x), y: Math.floor(y), width: 1, height: 1 })) {
      throw new Error(`The point ${x}, ${y} is off screen`);
    }
    const at = (Math.floor(y) * this.#png.width + Math.floor(x)) * 4;
    return [...this.#png.data.subarray(at, at + 3)];
  }

  /** A point is lit when it is bright; a box, when most of it is, which allows for its text. */
  isLit(place) {
    return place.width ? this.litShare(place) > 0.5 : Math.max(...this.colour(place)) > LIT;
  }

  isDim(place) {
    return place.width ? this.litShare(place) === 0 : !this.isLit(place);
  }

  /** How much of a box is lit, from 0 to 1. */
  litShare(box = this.bounds) {
    const { seen, lit } = this.#scan(box);
    if (!seen) throw new Error(`Nothing of ${JSON.stringify(box)} is in sight`);
    return lit / seen;
  }

  /** The smallest box around all that is lit, or undefined when all is dim. */
  litBounds(box = this.bounds) {
    const { lit, left, top, right, bottom } = this.#scan(box);
    return lit ? { x: left, y: top, width: right - left + 1, height: bottom - top + 1 } : undefined;
  }

  #scan(box) {
    const { data, width, height } = this.#png;
    const found = { seen: 0, lit: 0, left: width, top: height, right: 0, bottom: 0 };
    for (let y = Math.max(0, Math.ceil(box.y)); y < Math.min(height, Math.floor(box.y + box.height)); y++) {
      const gaps = this.#ignored.filter((gap) => y >= gap.y && y < gap.y + gap.height);
      for (let x = Math.max(0, Math.ceil(box.x)); x < Math.min(width, Math.floor(box.x + box.width)); x++) {
        if (gaps.some((gap) => x >= gap.x && x < gap.x + gap.width)) continue;
        found.seen++;
        const at = (y * width + x) * 4;
        if (Math.max(data[at], data[at + 1], data[at + 2]) <= LIT) continue;
        found.lit++;
        found.left = Math.min(found.left, x);
        found.right = Math.max(found.right, x);
        found.top = Math.min(found.top, y);
        found.bottom = y;
      }
    }
    return found;
  }
}
