// Only styles conceal, so the app reads and submits what it would have, and every box keeps its size.
import { selectorsTo } from './conceal-rules.js';

const important = (declarations: string): string => declarations.replaceAll(';', ' !important;');

/** A chat bubble or a cookie banner often insists on its own `display`. */
const HIDDEN = important('display: none; opacity: 0; clip-path: inset(50%);');

/** No glyph is drawn. A bar takes the place of each line. */
const WORDS = important(`
  --footlight-masked: 1;
  -webkit-text-fill-color: transparent;
  -webkit-text-stroke-color: transparent;
  text-emphasis-color: transparent;
  text-shadow: none;
  text-decoration: line-through solid #b4b8c2 0.7em;
  background-image: none;
  background-clip: border-box;
  border-image-source: none;
  list-style-image: none;
  object-position: -100vmax -100vmax;
  mask-image: none;`);

/** With no contrast and nothing to see through, every pixel is the same grey. */
const PICTURE = important('background-color: #000; filter: contrast(0) brightness(1.45);');

const PICTURES =
  'img,svg,canvas,video,iframe,frame,embed,object,input:is([type=image],[type=color],[type=file])';

const MASK = `${WORDS}
  &:is(${PICTURES}) { ${PICTURE} }
  &:is(svg *) { ${important('fill: transparent; stroke: transparent;')} }
  &:is(svg image, svg use) { ${important('opacity: 0;')} }`;

/** Generated content may be a picture, and these parts have colours of their own. */
const PARTS = `
  ::before, ::after { ${important('opacity: 0;')} }
  ::marker, ::selection { ${important('color: transparent; text-shadow: none;')} }
  ::placeholder { ${WORDS} }`;

/** The label is ours, even inside something that is masked. */
const SPARED = `footlight-tour { ${important('--footlight-masked: 0; -webkit-text-fill-color: initial;')} }`;

/** Important rules in a layer beat the app's. The custom property carries a mask into shadow roots and slots. */
export const concealingStyles = (): string => `@layer {
  :is(${selectorsTo('hide').join()}):not(footlight-tour) { ${HIDDEN} }
  :is(${selectorsTo('mask').join()}):not(footlight-tour) { ${MASK} }
  @container style(--footlight-masked: 1) { :not(footlight-tour) { ${MASK} } ${PARTS} }
  ${SPARED}
}`;
