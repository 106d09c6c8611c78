// What a recording leaves out and what it masks. Videos, pictures and page copies all go by this.
import { ancestors } from '../../dom/tree.js';

/** The CSS selectors of `--hide` and `--mask`. Each applies within every document and shadow root. */
export interface Concealment {
  hide: string[];
  mask: string[];
}

/** The globals by which the command and each frame of the page reach each other. */
export interface ConcealingWindow {
  __footlightConceal(concealment: Concealment): void;
  __footlightConcealment?: Concealment;
  __footlightMatched(selector: string): Promise<void>;
}

export const concealing = window as unknown as ConcealingWindow;

/** With what is hidden and masked whatever the flags say. */
export function selectorsTo(treatment: keyof Concealment): string[] {
  const always = treatment === 'hide' ? 'footlight-checklist,footlight-hint' : '[data-footlight-mask]';
  return [always, ...(concealing.__footlightConcealment?.[treatment] ?? [])];
}

function isUnder(treatment: keyof Concealment, element: Element): boolean {
  const selector = selectorsTo(treatment).join();
  return ancestors(element).some((ancestor) => ancestor.matches(selector));
}

/** Whether it is left out, by itself or with something around it. */
export const isHidden = (element: Element): boolean => isUnder('hide', element);

/** Whether its words and pictures are replaced, by itself or with something around it. */
export const isMasked = (element: Element): boolean => isUnder('mask', element);

/** Marks the style sheets that conceal. They are no part of the app, and they hold the flags' selectors. */
export const CONCEALING_SHEET: unique symbol = Symbol.for('footlight.concealing-sheet');
