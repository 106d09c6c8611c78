// Runs in each frame before any script of the app's, so that nothing is ever painted unconcealed.
import { interiorOf, isOwnElement } from '../../dom/tree.js';
import { CONCEALING_SHEET, type Concealment, concealing } from './conceal-rules.js';
import { concealingStyles } from './conceal-styles.js';

type Root = Document | ShadowRoot;

/** A sheet can be adopted only in the document that it was made for. */
const sheets = new WeakMap<Document, CSSStyleSheet>();

function cover(root: Root): void {
  const owner = root.ownerDocument ?? root;
  if (!owner.defaultView || ('host' in root && isOwnElement(root.host))) return;
  let sheet = sheets.get(owner);
  if (!sheet) {
    // Unlike a <style>, this is allowed under any CSP.
    sheet = Object.assign(new owner.defaultView.CSSStyleSheet(), { [CONCEALING_SHEET]: true });
    sheet.replaceSync(concealingStyles());
    sheets.set(owner, sheet);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
}

/** A root and all in it, with the frames that it can reach: a sandboxed one runs no script, and a `srcdoc` loses ours. */
function* rootsIn(root: Root): Iterable<Root> {
  yield root;
  for (const element of root.querySelectorAll('*')) {
    const interior = interiorOf(element);
    if (interior && !isOwnElement(element)) yield* rootsIn(interior);
  }
}

/** No observer hears of a new shadow root, or of an app that sets a root's sheets afresh. */
function coverAtOnce(): void {
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (init) {
    const root = attachShadow.call(this, init);
    cover(root);
    return root;
  };
  for (const { prototype } of [Document, ShadowRoot]) {
    const native = Object.getOwnPropertyDescriptor(prototype, 'adoptedStyleSheets');
    Object.defineProperty(prototype, 'adoptedStyleSheets', {
      ...native,
      set(this: Root, adopted: CSSStyleSheet[]) {
        native?.set?.call(this, adopted);
        cover(this);
      },
    });
  }
}

/** Hides and masks from now on, and tells the command of each selector's first match. */
export function conceal(concealment: Concealment): void {
  concealing.__footlightConcealment = concealment;
  const unmatched = new Set([...concealment.hide, ...concealment.mask]);
  // The app may put a fake clock in its place.
  const beforePaint = requestAnimationFrame.bind(window);
  function sweep(): void {
    beforePaint(sweep);
    for (const root of rootsIn(document)) {
      cover(root);
      for (const selector of unmatched) {
        if (!root.querySelector(selector)) continue;
        unmatched.delete(selector);
        concealing.__footlightMatched(selector);
      }
    }
  }
  coverAtOnce();
  sweep();
}
