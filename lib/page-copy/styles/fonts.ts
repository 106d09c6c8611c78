import { generate, parse, type Value } from 'css-tree';
import type { Draft } from '../draft.js';
import { replaceAddresses, resolve } from './values.js';

/** The families in a `font-family` value, in one spelling. */
function familiesIn(value: string): string[] {
  const families: string[][] = [[]];
  for (const node of (parse(value, { context: 'value' }) as Value).children) {
    if (node.type === 'Operator') families.push([]);
    else families.at(-1)?.push(node.type === 'String' ? node.value : generate(node));
  }
  return families.map((words) => words.join(' ').toLowerCase());
}

const familyOf = ({ family }: FontFace): string => family.replace(/^"|"$/g, '').toLowerCase();

/** The faces that the page has loaded, of the families that it uses. */
export class Fonts {
  readonly #faces: FontFace[];
  readonly #kept = new Set<string>();

  constructor(readonly draft: Draft) {
    const used = new Set([...draft.fonts].flatMap(familiesIn));
    const faces: FontFace[] = [];
    draft.page.fonts.forEach((face) => void faces.push(face));
    this.#faces = faces.filter((face) => face.status === 'loaded' && used.has(familyOf(face)));
  }

  /** The rule for the copy, or nothing if its face is not in use. */
  copy({ style, cssText }: CSSFontFaceRule, base: string): string | undefined {
    const [family = ''] = familiesIn(style.getPropertyValue('font-family'));
    const is = (value: string, name: string, initial: string): boolean =>
      value === (style.getPropertyValue(name) || initial);
    const isUsed = this.#faces.some(
      (face) =>
        familyOf(face) === family &&
        is(face.weight, 'font-weight', 'normal') &&
        is(face.style, 'font-style', 'normal') &&
        is(face.unicodeRange, 'unicode-range', 'U+0-10FFFF'),
    );
    if (!isUsed) return undefined;
    this.#kept.add(family);
    return replaceAddresses(cssText, (address) => this.draft.job.nameFile(resolve(address, base), 'font'));
  }

  /** A face that a script has made does not tell where its file is. */
  warnOfTheRest(): void {
    for (const face of this.#faces) {
      if (!this.#kept.has(familyOf(face)))
        this.draft.job.warn(`The font ${face.family}, which a script adds,`);
    }
  }
}
