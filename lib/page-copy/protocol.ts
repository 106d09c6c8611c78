import type { Marks, PageCopy } from './types.js';

export interface Concealed {
  /** Selectors of what is left out. */
  hide?: string[];
  /** Selectors of what keeps its size, while its words and pictures are replaced. */
  mask?: string[];
}

export interface CopyRequest extends Concealed {
  marks?: Marks;
  /** By address, the style sheets and sprites that the page loaded and may not read. */
  texts: Record<string, string>;
  /** What the earlier copies have numbered. With the same numbers, a rule has the same text in each copy. */
  traits: string[];
}

export interface NamedFile {
  address: string;
  kind: 'picture' | 'font';
}

export interface CopyAnswer {
  /** Here its rules are text, and it names a file by its place in `files`. */
  copy: PageCopy;
  files: NamedFile[];
  /** The addresses that `texts` lacked. */
  wanted: string[];
  traits: string[];
  warnings: string[];
}

/** What copier.js gives to the command. */
export interface Copier {
  /** A `CopyAnswer` as JSON, because Playwright hands over a large tree slowly and a deep one not at all. */
  copyPage(request: CopyRequest): string;
  cleanPicture(base64: string, type: string): Promise<string | undefined>;
}
