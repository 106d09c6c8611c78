export const releases = {
  'startbootstrap-simple-sidebar@1.0.0': {},
  'startbootstrap-simple-sidebar@6.0.6': {
    root: 'dist',
    copies: { 'https://cdn.jsdelivr.net/npm/bootstrap@5.2.3/': ['bootstrap@5.2.3'] },
  },
};
