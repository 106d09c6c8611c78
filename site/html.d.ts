/** The site's build bundles a piece of markup as its text. */
declare module '*.part.html' {
  const markup: string;
  export default markup;
}
