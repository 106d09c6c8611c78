import { jsdocTheme } from '../../pages/jsdoc-page.mjs';

/** Each release has its own name for this. */
const menu = [{ label: 'Source', href: 'https://example.com/library' }];
const options = {
  copies: { '/jquery/': ['jquery@3.4.1', 'dist'] },
  links: { 'https://ajax.googleapis.com/ajax/libs/jquery/3.3.1/': '/jquery/' },
  conf: {
    templates: {
      default: { includeDate: false },
      search: true,
      'better-docs': { name: 'Library', navigation: menu, navLinks: menu },
    },
  },
};

export const releases = {
  'better-docs@1.4.13': jsdocTheme('better-docs@1.4.13', options),
  'better-docs@2.7.3': jsdocTheme('better-docs@2.7.3', options),
};
