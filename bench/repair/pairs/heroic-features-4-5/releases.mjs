import { grey } from '../../pages/placeholder.mjs';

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
