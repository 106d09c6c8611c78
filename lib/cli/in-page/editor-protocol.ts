// What `footlight edit` and the editor in the page say to each other. The page never names a file.
import type { OtherVersion } from '../../editor/other-work.js';
import type { Conflict } from '../../editor/saving.js';
import type { Work } from '../../editor/workspace.js';

export interface Opening {
  name: string;
  work: Work;
  base: string;
  locale: string | undefined;
  /** The only origins on which a `prepare` may act while the tour plays. */
  origins: string[];
  /** Something to tell the author, on the first page only. */
  notice: string | undefined;
  versions: OtherVersion[];
}

export interface SaveResult {
  conflict?: Conflict | undefined;
  failure?: string;
}

export interface EditorLink {
  __footlightOpen(): Promise<Opening>;
  __footlightKeep(work: Work): Promise<void>;
  __footlightSetAside(next: string): Promise<void>;
  __footlightSaveTour(text: string, over: string): Promise<SaveResult>;
}

export type LinkedEditorWindow = typeof window & EditorLink;
