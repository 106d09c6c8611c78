import type { ALIGNMENTS, ARROWS, HOLE_SHAPES, SIDES, TEXT_FITS } from '../shared/choices.js';

/** A rectangle in the viewport, in CSS pixels. */
export interface Rect {
  /** The left edge. */
  x: number;
  /** The top edge. */
  y: number;
  /** From the left edge to the right. */
  width: number;
  /** From the top edge to the bottom. */
  height: number;
}

/** A side of the hole. */
export type Side = (typeof SIDES)[number];

/** The opening in the dim. */
export interface HoleOptions {
  /** A named shape, or a function from the padded rectangle to an SVG path. @default 'rounded' */
  shape?: (typeof HOLE_SHAPES)[number] | ((rect: Rect) => string);
  /** Pixels between the target and the dim, all round or by side. A side that is left out has 8. @default 8 */
  padding?: number | Partial<Record<Side, number>>;
  /** The corner radius of `rounded`, in pixels. @default 8 */
  radius?: number;
  /** Lights every visible match of `target` and `also`, and not only the first. @default false */
  all?: boolean;
}

/** The dim over the page. */
export interface OverlayOptions {
  /** Any CSS colour. @default the `--footlight-overlay` token, black at 77% */
  color?: string;
  /** `false` dims only a disc around the hole and its label, and still takes all clicks. @default true */
  fullscreen?: boolean;
}

/** How the label looks and where it goes. */
export interface LabelOptions {
  /** `false` sets bare text on the dim. @default true */
  box?: boolean;
  /** The side to use while it has room. @default 'auto' */
  placement?: 'auto' | Side;
  /** Where along that side: at its start, its middle or its end. Right to left, the start is on the right. @default 'center' */
  align?: (typeof ALIGNMENTS)[number];
  /** Pixels from the hole. @default 14, or 52 for the arrow of a label with no box */
  offset?: number;
  /** Its width in pixels, where the screen has room. @default that of its text, within limits */
  width?: number;
  /** `auto` points at the target, `center` sits mid-edge. @default 'auto' */
  arrow?: (typeof ARROWS)[number] | false;
  /** Long text scrolls, is cut to 2 and 5 lines, or scales down. @default 'scroll' */
  fit?: (typeof TEXT_FITS)[number];
}

/** A picture or a video in a label. */
export interface Media {
  /** Its address. One that ends in `.mp4`, `.m4v`, `.webm`, `.ogv` or `.mov` is a video. */
  src: string;
  /** What it shows, for a screen reader and for when it fails to load. Empty if it is only decoration. */
  alt: string;
}

/** The colours of the two pulse rings. */
export interface PulseOptions {
  /** @default the `--footlight-pulse-inner` token */
  inner?: string;
  /** @default the `--footlight-pulse-outer` token */
  outer?: string;
}

/** Where things are on screen. */
export interface Layout {
  /** The bounds of each hole, the main target's first. */
  holes: Rect[];
  /** The bounds of the label. */
  label: Rect;
  /** The label's side of the hole; none when it is centred or lies over the target. */
  side: Side | undefined;
}

/** Draws into an SVG that covers the viewport. It is cleared and called again when the layout changes. */
// biome-ignore lint/suspicious/noConfusingVoidType: a painter with nothing to undo returns nothing
export type Painter = (svg: SVGSVGElement, layout: Layout) => (() => void) | void;

/** The options of a step that say how it is drawn. */
export interface Look {
  /** The heading, shown as text. */
  title?: string;
  /** Shown as text, with its line breaks. */
  body?: string;
  /** Makes nodes of the body, as `markdown` from `footlight/markdown` does. `false` is plain text. @default false */
  bodyFormat?: ((text: string) => Node) | false;
  /** A picture or a video, above the title. */
  media?: Media;
  /** The hole's shape and size. @default rounded, padding 8, radius 8 */
  hole?: HoleOptions;
  /** The dim. `false` leaves the page undimmed and usable, with focus free. @default true */
  overlay?: OverlayOptions | boolean;
  /** The label's box, side, arrow and fit. */
  label?: LabelOptions;
  /** Rings that grow out of the hole once a second. @default false */
  pulse?: PulseOptions | boolean;
  /** Your own drawing over the dim. */
  paint?: Painter;
  /** Classes for the `<footlight-tour>` element during this step. */
  className?: string;
}
