/** The site's build bundles a piece of markup as its text. */
declare module '*.part.html' {
  const markup: string;
  export default markup;
}

/** A tour file is bundled as its text too, for `parseTour` or an editor. */
declare module '*.tour.json' {
  const text: string;
  export default text;
}
