/** All that the copies of one demo name by a key, each stored once: style rules as text, and files as `data:` addresses. */
export type Assets = Record<string, string>;

/** The attribute that holds an element's marks, with spaces between them. */
export const MARK = 'data-footlight-mark';

/** The elements that a copy is to name, by mark. A mark has no spaces. */
export type Marks = Record<string, Element[]>;

/** A document at one moment. It is a tree and not HTML, which cannot say all that scripts build, such as a `div` in a `p`. */
export interface PageCopy {
  root: CopiedElement;
  /** The keys of its style rules, in order. */
  rules: string[];
  quirks?: true;
}

export type CopiedNode = CopiedElement | string;

export interface CopiedElement {
  /** Begins with `svg:` or `math:` outside HTML. */
  tag: string;
  attributes?: Record<string, string>;
  children?: CopiedNode[];
  shadow?: { children: CopiedNode[]; rules: string[] };
  frame?: PageCopy;
  /** Left and top. */
  scroll?: [number, number];
  /** One modal dialog may have been opened over another. */
  layer?: 'covered-modal' | 'modal' | 'popover';
  indeterminate?: true;
}
