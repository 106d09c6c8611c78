export const releases = {
  'semantic-ui@1.12.3': {
    copies: { '/jquery/': ['semantic-ui@2.5.0', 'examples/assets/library'] },
    links: { 'http://cdnjs.cloudflare.com/ajax/libs/jquery/2.0.3/jquery.js': '/jquery/jquery.min.js' },
  },
  'semantic-ui@2.5.0': {},
};
