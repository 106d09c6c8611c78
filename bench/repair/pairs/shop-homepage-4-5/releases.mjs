import { grey } from '../../pages/placeholder.mjs';

export const releases = {
  'startbootstrap-shop-homepage@4.3.0': {
    root: 'dist',
    links: {
      'https://via.placeholder.com/900x350': grey(900, 350),
      'https://via.placeholder.com/700x400': grey(700, 400),
    },
  },
  'startbootstrap-shop-homepage@5.0.6': {
    root: 'dist',
    copies: {
      'https://cdn.jsdelivr.net/npm/bootstrap-icons@1.5.0/': ['bootstrap-icons@1.5.0'],
      'https://cdn.jsdelivr.net/npm/bootstrap@5.2.3/': ['bootstrap@5.2.3'],
    },
    links: { 'https://dummyimage.com/450x300/dee2e6/6c757d.jpg': grey(450, 300) },
  },
};
