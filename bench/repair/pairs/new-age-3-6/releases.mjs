export const releases = {
  'startbootstrap-new-age@3.3.7': {},
  'startbootstrap-new-age@6.0.7': {
    root: 'dist',
    copies: {
      'https://cdn.jsdelivr.net/npm/bootstrap-icons@1.5.0/': ['bootstrap-icons@1.5.0'],
      'https://cdn.jsdelivr.net/npm/bootstrap@5.2.3/': ['bootstrap@5.2.3'],
    },
  },
};
