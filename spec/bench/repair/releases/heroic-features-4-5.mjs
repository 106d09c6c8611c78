/** Stands in for a picture from a service that draws grey placeholders. */
const grey = (width, height) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" style="background:#ccc"/>`)}`;

export const releases = {
  'startbootstrap-heroic-features@4.0.0': { links: { 'http://placehold.it/500x325': grey(500, 325) } },
  'startbootstrap-heroic-features@5.0.6': {
    root: 'dist',
    copies: {
      'https://cdn.jsdelivr.net/npm/bootstrap@5.2.3/': ['bootstrap@5.2.3'],
      'https://cdn.jsdelivr.net/npm/bootstrap-icons@1.4.1/': ['bootstrap-icons@1.5.0'],
    },
  },
};
