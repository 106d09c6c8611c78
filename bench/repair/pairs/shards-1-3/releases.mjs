const SHARED = {
  'https://cdnjs.cloudflare.com/ajax/libs/popper.js/1.11.0/': ['popper.js@1.11.0', 'dist'],
  'https://maxcdn.bootstrapcdn.com/font-awesome/4.7.0/': [
    'admin-lte@2.4.18',
    'bower_components/font-awesome',
  ],
  '/jquery/': ['jquery@3.2.1', 'dist'],
};
const links = { 'https://code.jquery.com/jquery-3.2.1.min.js': '/jquery/jquery.min.js' };

export const releases = {
  'shards-ui@1.1.1': {
    root: 'dist',
    copies: {
      ...SHARED,
      'https://maxcdn.bootstrapcdn.com/bootstrap/4.0.0-beta/': ['bootstrap@4.0.0-beta', 'dist'],
    },
    links,
  },
  'shards-ui@3.0.0': {
    root: 'dist',
    copies: { ...SHARED, 'https://stackpath.bootstrapcdn.com/bootstrap/4.3.1/': ['bootstrap@4.3.1', 'dist'] },
    links,
  },
};
