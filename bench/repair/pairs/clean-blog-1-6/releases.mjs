export const releases = {
  'startbootstrap-clean-blog@1.0.0': {},
  'startbootstrap-clean-blog@6.0.9': {
    root: 'dist',
    copies: {
      'https://cdn.jsdelivr.net/npm/bootstrap@5.2.3/': ['bootstrap@5.2.3'],
      'https://use.fontawesome.com/releases/v6.3.0/': ['@fortawesome/fontawesome-free@6.3.0'],
    },
  },
};
