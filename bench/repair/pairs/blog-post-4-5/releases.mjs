import { grey } from '../../pages/placeholder.mjs';

export const releases = {
  'startbootstrap-blog-post@4.1.1': {
    links: { 'http://placehold.it/50x50': grey(50, 50), 'http://placehold.it/900x300': grey(900, 300) },
  },
  'startbootstrap-blog-post@5.0.9': {
    root: 'dist',
    copies: { 'https://cdn.jsdelivr.net/npm/bootstrap@5.2.3/': ['bootstrap@5.2.3'] },
    links: {
      'https://dummyimage.com/50x50/ced4da/6c757d.jpg': grey(50, 50),
      'https://dummyimage.com/900x400/ced4da/6c757d.jpg': grey(900, 400),
    },
  },
};
