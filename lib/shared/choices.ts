// The values that options allow. The types, the checks of `createTour` and the tour file's schema all read these.
export const HOLE_SHAPES = ['rounded', 'rect', 'circle', 'pill'] as const;
export const SIDES = ['top', 'right', 'bottom', 'left'] as const;
export const ARROWS = ['auto', 'center'] as const;
export const TEXT_FITS = ['scroll', 'clamp', 'shrink'] as const;
export const BUTTON_NAMES = ['back', 'next', 'skip', 'later', 'dismiss', 'close'] as const;
export const ALIGNMENTS = ['start', 'center', 'end'] as const;
export const PROGRESS_STYLES = ['dots', 'bar'] as const;
export const SCROLL_BEHAVIORS = ['instant', 'smooth', 'auto'] as const;
export const SCROLL_BLOCKS = ['start', 'center', 'end', 'nearest'] as const;
export const HIT_TESTS = ['opaque', 'translucent', 'defer'] as const;
export const OVERLAY_CLICKS = ['next', 'stop', 'none'] as const;
export const IF_MISSING = ['skip', 'center', 'stop'] as const;

/** A length that is a share of a whole, such as `50%`. */
export const PERCENTAGE = /^-?\d+(\.\d+)?%$/;
