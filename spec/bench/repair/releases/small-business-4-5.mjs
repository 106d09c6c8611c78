/** Stands in for a picture from a service that draws grey placeholders. */
const grey = (width, height) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" style="background:#ccc"/>`)}`;

export const releases = {
  'startbootstrap-small-business@4.2.3': { links: { 'http://placehold.it/900x400': grey(900, 400) } },
  'startbootstrap-small-business@5.0.6': {
    root: 'dist',
    copies: { 'https://cdn.jsdelivr.net/npm/bootstrap@5.2.3/': ['bootstrap@5.2.3'] },
    links: { 'https://dummyimage.com/900x400/dee2e6/6c757d.jpg': grey(900, 400) },
  },
};
