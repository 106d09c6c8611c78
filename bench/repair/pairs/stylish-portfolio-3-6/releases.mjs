export const releases = {
  'startbootstrap-stylish-portfolio@3.3.7': {},
  'startbootstrap-stylish-portfolio@6.0.6': {
    root: 'dist',
    copies: {
      'https://cdn.jsdelivr.net/npm/bootstrap@5.2.3/': ['bootstrap@5.2.3'],
      'https://cdnjs.cloudflare.com/ajax/libs/simple-line-icons/2.5.5/': ['simple-line-icons@2.5.5'],
      'https://use.fontawesome.com/releases/v6.3.0/': ['@fortawesome/fontawesome-free@6.3.0'],
    },
  },
};
