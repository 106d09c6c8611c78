export const releases = {
  'now-ui-kit@1.0.0': {
    copies: {
      'https://maxcdn.bootstrapcdn.com/font-awesome/latest/': [
        'admin-lte@2.4.18',
        'bower_components/font-awesome',
      ],
    },
  },
  'now-ui-kit@1.3.0': {
    copies: { 'https://use.fontawesome.com/releases/v5.7.1/': ['@fortawesome/fontawesome-free@5.13.0'] },
    // The hash is that of Font Awesome 5.7.1.
    links: { ' integrity="sha384-fnmOCqbTlWIlj8LyTjo7mOUStjsKC4pOpQbqyi7RrhN7udi9RwhKkMHpvLbHG9Sr"': '' },
  },
};
