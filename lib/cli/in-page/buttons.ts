import type { TourStep } from '../../tour/types.js';

const WORDLESS = 'footlight-wordless';

/** The cross that shows during a wait is a button too, and a label that had only buttons would be an empty box. */
const STYLES = `footlight-tour::part(waiting), .${WORDLESS}::part(label) { opacity: 0 !important }`;

/** Readies the page and the steps for a recording, in which nobody can press a button. */
export function withoutButtons(steps: readonly TourStep[]): TourStep[] {
  // Unlike a <style>, this is allowed under any CSP.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  return steps.map((step) => ({
    ...step,
    buttons: [],
    ...(!step.title && !step.body && !step.media && { className: `${step.className ?? ''} ${WORDLESS}` }),
  }));
}
