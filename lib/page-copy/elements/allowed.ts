// The attributes that a copy may have as they are. Each changes how the browser draws an element.
const list = (names: string): string[] => names.split(/\s+/);

const ANY = list('lang dir slot part exportparts');
const CELL = 'align valign bgcolor width height nowrap colspan rowspan';

const BY_TAG: Record<string, string> = {
  body: 'bgcolor text',
  button: 'disabled',
  col: 'span width',
  colgroup: 'span width',
  details: 'open',
  div: 'align',
  fieldset: 'disabled',
  font: 'color face size',
  hr: 'align size width noshade',
  iframe: 'frameborder scrolling',
  img: 'align border hspace vspace',
  input: 'disabled size',
  li: 'value',
  ol: 'type start reversed',
  p: 'align',
  select: 'disabled multiple size',
  slot: 'name',
  table: 'align bgcolor width height border cellpadding cellspacing',
  td: CELL,
  textarea: 'disabled rows cols wrap',
  th: CELL,
  tr: CELL,
};

const DRAWING = new Set(
  list(`x y x1 y1 x2 y2 cx cy r rx ry fx fy fr dx dy d points pathLength width height viewBox preserveAspectRatio
  transform transform-origin rotate fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-linecap
  stroke-linejoin stroke-miterlimit stroke-dasharray stroke-dashoffset opacity color display visibility overflow
  clip-path clip-rule clipPathUnits mask mask-type maskUnits maskContentUnits filter filterUnits primitiveUnits
  marker-start marker-mid marker-end markerWidth markerHeight markerUnits refX refY orient offset stop-color
  stop-opacity gradientUnits gradientTransform spreadMethod patternUnits patternContentUnits patternTransform
  font-family font-size font-weight font-style letter-spacing word-spacing text-anchor text-decoration textLength
  lengthAdjust startOffset dominant-baseline alignment-baseline baseline-shift writing-mode paint-order
  vector-effect shape-rendering text-rendering image-rendering color-interpolation-filters flood-color
  flood-opacity in in2 result mode operator k1 k2 k3 k4 stdDeviation type values tableValues slope intercept
  radius scale baseFrequency numOctaves seed xChannelSelector yChannelSelector slot part`),
);

const FORMULA = list('display displaystyle mathvariant stretchy accent linethickness columnspan rowspan');

export const SVG = 'http://www.w3.org/2000/svg';
export const MATH = 'http://www.w3.org/1998/Math/MathML';

export function isAllowed({ namespaceURI, localName }: Element, attribute: string): boolean {
  if (namespaceURI === SVG) return DRAWING.has(attribute);
  if (namespaceURI === MATH) return FORMULA.includes(attribute);
  return ANY.includes(attribute) || list(BY_TAG[localName] ?? '').includes(attribute);
}

const SHAPES =
  list(`svg g a switch defs symbol use path rect circle ellipse line polyline polygon text tspan textPath
  image linearGradient radialGradient stop pattern clipPath mask marker filter`);

/** Whether an SVG element draws something, or says how to. */
export const isDrawing = ({ namespaceURI, localName }: Element): boolean =>
  namespaceURI === SVG && (SHAPES.includes(localName) || /^fe[A-Z]/.test(localName));
