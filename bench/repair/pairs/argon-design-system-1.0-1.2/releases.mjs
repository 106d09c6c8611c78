export const releases = {
  'argon-design-system-free@1.0.0': {},
  'argon-design-system-free@1.2.0': {
    copies: { 'https://use.fontawesome.com/releases/v5.0.6/': ['@fortawesome/fontawesome-free@5.13.0'] },
  },
};
