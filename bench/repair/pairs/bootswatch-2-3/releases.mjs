export const releases = {
  // Version 2 is not on npm by itself: 3.0.0 keeps its site in the folder 2/.
  'bootswatch@3.0.0': {
    root: '2',
    copies: { '/jquery/': ['jquery@1.9.1'] },
    links: { 'http://ajax.googleapis.com/ajax/libs/jquery/1.9.1/': '/jquery/' },
  },
  'bootswatch@3.2.0': {
    copies: { '/jquery/': ['jquery@1.9.1'] },
    links: { 'https://code.jquery.com/jquery-1.10.2.min.js': '/jquery/jquery.min.js' },
  },
};
