export const releases = {
  'kss@1.3.1': {
    root: 'gh-pages',
    copies: { '/jquery/': ['jquery@1.9.1'] },
    links: { 'http://ajax.googleapis.com/ajax/libs/jquery/1.7.1/': '/jquery/' },
  },
  'kss@2.4.0': { root: 'gh-pages', links: { 'public/styles.css': 'styles.css' } },
};
