const picture = (colour) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="600" height="800"><rect width="600" height="800" fill="${colour}"/></svg>`)}`;
const COLOURS = ['wheat', 'tan', 'linen'];
/** Mirador 2 needs an image service for each leaf. Mirador 3 draws the picture itself. */
const canvas = (colour, at, hasService) => {
  const size = { width: 600, height: 800 };
  const service = {
    '@context': 'http://iiif.io/api/image/2/context.json',
    '@id': `/images/${at}`,
    profile: 'http://iiif.io/api/image/2/level1.json',
  };
  const resource = {
    '@id': picture(colour),
    '@type': 'dctypes:Image',
    ...size,
    ...(hasService && { service }),
  };
  return {
    '@id': `/canvas/${at}`,
    '@type': 'sc:Canvas',
    label: `Folio ${at + 1}`,
    ...size,
    thumbnail: { '@id': picture(colour) },
    images: [{ '@type': 'oa:Annotation', motivation: 'sc:painting', on: `/canvas/${at}`, resource }],
  };
};
const manifest = (hasService) => ({
  '@context': 'http://iiif.io/api/presentation/2/context.json',
  '@id': '/manifest.json',
  '@type': 'sc:Manifest',
  label: 'A Book of Hours',
  description: 'Three leaves from the town library.',
  sequences: [
    { '@type': 'sc:Sequence', canvases: COLOURS.map((colour, at) => canvas(colour, at, hasService)) },
  ],
});
const services = {};
// Each image service describes one whole picture, so that no tiles are asked for.
for (const [at, colour] of COLOURS.entries()) {
  const size = { width: 600, height: 800 };
  services[`/images/${at}/info.json`] = {
    '@id': `/images/${at}`,
    type: 'legacy-image-pyramid',
    ...size,
    levels: [{ url: picture(colour), ...size }],
  };
}
const mirador = (answers, tags, script, start) => ({
  root: 'dist',
  answers,
  index: `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>Mirador</title>
  ${tags}
  <body style="margin: 0">
    <div id="viewer" style="position: fixed; inset: 0"></div>
    <script src="${script}"></script>
    <script>
      const manifest = '/manifest.json';
      const isListing = location.search === '?list';
      ${start}
    </script>
  </body>
</html>`,
});

export const releases = {
  'mirador@2.7.2': mirador(
    { '/manifest.json': manifest(true), ...services },
    '<link rel="stylesheet" href="/css/mirador-combined.css" />',
    '/mirador.js',
    `Mirador({
      id: 'viewer',
      buildPath: '/',
      data: [{ manifestUri: manifest, location: 'Town library' }],
      openManifestsPage: isListing,
      windowObjects: isListing ? [] : [{ loadedManifest: manifest, viewType: 'ImageView' }],
    });`,
  ),
  'mirador@3.3.0': mirador(
    { '/manifest.json': manifest(false) },
    '',
    '/mirador.min.js',
    `const { store } = Mirador.viewer({
      id: 'viewer',
      workspace: { showZoomControls: true },
      catalog: [{ manifestId: manifest, provider: 'Town library' }],
      windows: isListing ? [] : [{ manifestId: manifest, thumbnailNavigationPosition: 'far-bottom' }],
    });
    store.dispatch({ type: 'mirador/SET_WORKSPACE_ADD_VISIBILITY', isWorkspaceAddVisible: isListing });`,
  ),
};
