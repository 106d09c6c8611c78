import { grey } from '../../pages/placeholder.mjs';

export const releases = {
  'startbootstrap-business-frontpage@4.0.0': {
    links: {
      'http://placehold.it/300x200': grey(300, 200),
      // The style sheet takes the header's picture from the same service.
      '</head>': '<style>.business-header { background: #ccc }</style></head>',
    },
  },
  'startbootstrap-business-frontpage@5.0.9': {
    root: 'dist',
    copies: {
      'https://cdn.jsdelivr.net/npm/bootstrap@5.2.3/': ['bootstrap@5.2.3'],
      'https://cdn.jsdelivr.net/npm/bootstrap-icons@1.4.1/': ['bootstrap-icons@1.5.0'],
    },
  },
};
