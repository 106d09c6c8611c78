const SIZE = { width: 600, height: 800 };
const picture = (colour) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="600" height="800"><rect width="600" height="800" fill="${colour}"/></svg>`)}`;
const COLOURS = ['wheat', 'tan', 'linen'];
const canvases = COLOURS.map((colour, at) => ({
  '@id': `/canvas/${at}`,
  '@type': 'sc:Canvas',
  label: `Folio ${at + 1}`,
  ...SIZE,
  images: [
    {
      '@type': 'oa:Annotation',
      motivation: 'sc:painting',
      on: `/canvas/${at}`,
      resource: {
        '@id': picture(colour),
        '@type': 'dctypes:Image',
        ...SIZE,
        service: {
          '@context': 'http://iiif.io/api/image/2/context.json',
          '@id': `/images/${at}`,
          profile: 'http://iiif.io/api/image/2/level1.json',
        },
      },
    },
  ],
}));
const answers = {
  '/manifest.json': {
    '@context': 'http://iiif.io/api/presentation/2/context.json',
    '@id': '/manifest.json',
    '@type': 'sc:Manifest',
    label: 'A Book of Hours',
    description: 'Three leaves from the town library.',
    metadata: [{ label: 'Date', value: '1450' }],
    attribution: 'Town library',
    sequences: [{ '@type': 'sc:Sequence', canvases }],
    structures: [
      {
        '@id': '/range/0',
        '@type': 'sc:Range',
        label: 'Calendar',
        canvases: canvases.map((canvas) => canvas['@id']),
      },
    ],
  },
};
// Each picture is one tile. The path of the tile falls into the fragment of the picture's address.
for (const [at, colour] of COLOURS.entries())
  answers[`/images/${at}/info.json`] = {
    '@context': 'http://iiif.io/api/image/2/context.json',
    '@id': `${picture(colour)}#`,
    protocol: 'http://iiif.io/api/image',
    profile: ['http://iiif.io/api/image/2/level1.json'],
    ...SIZE,
    tiles: [{ width: 1024, scaleFactors: [1] }],
  };
const page = (tags) => `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>TIFY</title>
  <body style="margin: 0; font-family: sans-serif">
    <div id="tify" style="position: relative; height: 100vh"></div>
    ${tags}
  </body>
</html>`;

export const releases = {
  'tify@0.20.5': {
    root: 'dist',
    answers,
    index: page(
      `<script>tifyOptions = { container: '#tify', manifest: '/manifest.json' };</script><script src="/tify.js"></script>`,
    ),
  },
  'tify@0.35.0': {
    root: 'dist',
    answers,
    index: page(
      `<link rel="stylesheet" href="/tify.css" /><script type="module">import '/tify.js'; new Tify({ container: '#tify', manifestUrl: '/manifest.json', view: 'info' });</script>`,
    ),
  },
};
