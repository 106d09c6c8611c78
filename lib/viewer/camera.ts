import { type Box, heightOf, widthOf } from '../target/measure/box.js';

export type Size = Record<'width' | 'height', number>;

/** Where the copy's top left corner is on screen, and its scale. */
export type Shot = Record<'x' | 'y' | 'scale', number>;

/** Below this scale an app's text is too small to read, and the camera moves in, as far as `CLOSE_SCALE`. */
const LEAST_SCALE = 0.55;
const CLOSE_SCALE = 0.75;
/** Pictures in the copy blur when they are enlarged much. */
const MOST_SCALE = 1.5;
/** Pixels kept between what is lit and the edge of the screen. */
const MARGIN = 16;
/** On a screen lower than this, a target in the middle would leave the label no room above or below it. */
const LOW_SCREEN = 480;

/** Along one axis: a copy that fits is centred, and a larger one has `point` at `place`, as far as its edges allow. */
const offsetOf = (room: number, length: number, point: number, place: number): number =>
  Math.round(length <= room ? (room - length) / 2 : Math.min(0, Math.max(room - length, place - point)));

/** Fits a page to the screen. Where that would make it too small, it moves in on `subject`, and keeps all of that in view. */
export function shotOf(page: Size, screen: Size, subject: Box | undefined): Shot {
  const whole = Math.min(screen.width / page.width, screen.height / page.height, MOST_SCALE);
  // With nothing lit, the copy is a backdrop, which fills the screen from its top corner.
  const box = subject ?? { left: 0, top: 0, right: 0, bottom: 0 };
  const filling = Math.max(screen.width / page.width, screen.height / page.height);
  const [across, down] = [screen.width - 2 * MARGIN, screen.height - 2 * MARGIN];
  const close = Math.min(
    CLOSE_SCALE,
    subject ? Math.min(across / widthOf(box), down / heightOf(box)) : filling,
  );
  const scale = whole < LEAST_SCALE ? Math.max(whole, close) : whole;
  const level = screen.height < LOW_SCREEN ? MARGIN + (heightOf(box) * scale) / 2 : screen.height / 2;
  return {
    scale,
    x: offsetOf(screen.width, page.width * scale, ((box.left + box.right) / 2) * scale, screen.width / 2),
    y: offsetOf(screen.height, page.height * scale, ((box.top + box.bottom) / 2) * scale, level),
  };
}
