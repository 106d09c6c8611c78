import { grey } from '../../pages/placeholder.mjs';

export const releases = {
  'startbootstrap-small-business@4.2.3': { links: { 'http://placehold.it/900x400': grey(900, 400) } },
  'startbootstrap-small-business@5.0.6': {
    root: 'dist',
    copies: { 'https://cdn.jsdelivr.net/npm/bootstrap@5.2.3/': ['bootstrap@5.2.3'] },
    links: { 'https://dummyimage.com/900x400/dee2e6/6c757d.jpg': grey(900, 400) },
  },
};
