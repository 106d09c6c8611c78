import { type Box, heightOf, unite, widthOf } from '../target/measure/box.js';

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
const LOW_SCREEN = 340;
/** A target no higher than this is one line, such as a field or a row. */
const LINE = 80;

/** Along one axis: a copy that fits is centred, and a larger one is moved by `wanted`, as far as its edges allow. */
const offsetOf = (room: number, length: number, wanted: number): number =>
  Math.round(length <= room ? (room - length) / 2 : Math.min(0, Math.max(room - length, wanted)));

/** What must be in view: all that is lit, but of one long line only its start, where the words are. */
function subjectOf(lit: Box[], room: number, isRightToLeft: boolean): Box {
  const box = lit.reduce(unite);
  const spare = widthOf(box) - room / CLOSE_SCALE;
  if (lit.length > 1 || heightOf(box) > LINE || spare <= 0) return box;
  return isRightToLeft ? { ...box, left: box.left + spare } : { ...box, right: box.right - spare };
}

/** Fits a page to the screen. Where that would make it too small, it moves in on what is lit. */
export function shotOf(page: Size, screen: Size, lit: Box[], isRightToLeft: boolean): Shot {
  const fits = [screen.width / page.width, screen.height / page.height];
  const whole = Math.min(...fits, MOST_SCALE);
  const at = (scale: number, x = 0, y = 0): Shot => ({
    scale,
    x: offsetOf(screen.width, page.width * scale, x),
    y: offsetOf(screen.height, page.height * scale, y),
  });
  if (whole >= LEAST_SCALE) return at(whole);
  // With nothing lit, the copy is a backdrop.
  if (!lit.length) return at(Math.min(Math.max(...fits), 1), isRightToLeft ? -Infinity : 0);

  const [across, down] = [screen.width - 2 * MARGIN, screen.height - 2 * MARGIN];
  const box = subjectOf(lit, across, isRightToLeft);
  const scale = Math.max(whole, Math.min(CLOSE_SCALE, across / widthOf(box), down / heightOf(box)));
  const x = (screen.width - (box.left + box.right) * scale) / 2;
  const shot = at(scale, x, (screen.height - (box.top + box.bottom) * scale) / 2);
  return screen.height < LOW_SCREEN
    ? { ...shot, y: Math.round(Math.min(0, MARGIN - box.top * scale)) }
    : shot;
}
