const fileNameOf = (address: string): string | undefined => address.split(/[?#]/)[0]?.split('/').at(-1);

/**
 * Gives `onTag` each script element that loads the module at `address`, now and whenever the page gains one.
 * They are known by the file's name, since a CDN may redirect to another folder.
 */
export function findTags(address: string, onTag: (tag: HTMLScriptElement) => void): void {
  const known = new WeakSet<HTMLScriptElement>();
  function look(): void {
    for (const script of document.scripts) {
      if (known.has(script) || fileNameOf(script.src) !== fileNameOf(address)) continue;
      known.add(script);
      onTag(script);
    }
  }
  // A module runs only once, but each element that names it gets a `load`.
  document.addEventListener('load', ({ target }) => target instanceof HTMLScriptElement && look(), true);
  look();
}
