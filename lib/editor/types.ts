/** What `createEditor` takes. */
export interface EditorOptions {
  /** The text of a tour file. @default a new tour with no steps */
  source?: string;
  /** Gets the whole new text, which is always a valid tour. It may be async. What it throws is shown, and the work stays unsaved. */
  onSave: (text: string) => unknown;
}

/** An editor on the page. */
export interface Editor {
  /** Takes it off the page. Unsaved work comes back the next time that the same file is opened. */
  destroy(): void;
}
