// Rectangles ({ x, y, width, height }) and points ({ x, y }), in the viewport.

export const centre = ({ x, y, width = 0, height = 0 }) => ({ x: x + width / 2, y: y + height / 2 });

export const grow = ({ x, y, width, height }, by) => ({
  x: x - by,
  y: y - by,
  width: width + 2 * by,
  height: height + 2 * by,
});

export const edges = ({ x, y, width = 0, height = 0 }) => ({
  top: y,
  right: x + width,
  bottom: y + height,
  left: x,
});

export function contains(outer, inner) {
  const [a, b] = [edges(outer), edges(inner)];
  return a.left <= b.left && a.top <= b.top && a.right >= b.right && a.bottom >= b.bottom;
}

export function overlaps(one, other) {
  const [a, b] = [edges(one), edges(other)];
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** The matcher `expect(box).toBeNear(box, pixels)`. It compares the fields that the expected box has. */
export function toBeNear(actual, expected, pixels = 1.5) {
  return {
    pass: Object.keys(expected).every((key) => Math.abs(actual?.[key] - expected[key]) <= pixels),
    message: () => `expected ${JSON.stringify(actual)} within ${pixels}px of ${JSON.stringify(expected)}`,
  };
}
