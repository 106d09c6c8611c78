export const releases = {
  'startbootstrap-resume@4.0.0': {},
  'startbootstrap-resume@7.0.6': {
    root: 'dist',
    copies: {
      'https://cdn.jsdelivr.net/npm/bootstrap@5.2.3/': ['bootstrap@5.2.3'],
      'https://use.fontawesome.com/releases/v6.3.0/': ['@fortawesome/fontawesome-free@6.3.0'],
    },
  },
};
