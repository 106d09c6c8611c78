/** What `createEditor` takes. */
export interface EditorOptions {
  /** The text of a tour file. @default a new tour with no steps */
  source?: string;
  /** Gets the whole new text, which is always a valid tour. It may be async. What it throws is shown, and the work stays unsaved. */
  onSave: (text: string) => unknown;
  /** Gives the panel Open and New. It gets the text of each tour that they put in the editor. */
  onOpen?: (text: string) => unknown;
}

/** An editor on the page. */
export interface Editor {
  /** The text of the tour as it stands, saved or not. It may have no steps yet. */
  readonly text: string;
  /** Takes it off the page. Unsaved work comes back the next time that the same file is opened. */
  destroy(): void;
}
