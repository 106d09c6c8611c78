import { hexoTheme } from '../../pages/hexo-page.mjs';
import { grey } from '../../pages/placeholder.mjs';

const packages = [
  'pug@3.0.3',
  'pug-attrs@3.0.0',
  'pug-code-gen@3.0.3',
  'pug-lexer@5.0.1',
  'pug-linker@4.0.0',
  'pug-load@3.0.0',
  'pug-parser@6.0.0',
  'pug-runtime@3.0.1',
  'pug-strip-comments@2.0.0',
  'pug-walk@2.0.0',
  'character-parser@2.2.0',
  'doctypes@1.1.0',
  'token-stream@1.0.0',
  'void-elements@3.1.0',
];

const options = {
  packages,
  // The vendor prefixes, the lightbox and the visitor counts need packages or services that are not here.
  settings: {
    css_prefix: false,
    fancybox: false,
    busuanzi: { site_uv: false, site_pv: false, page_pv: false },
    avatar: { img: grey(110, 110) },
    menu: { Home: '/ || fas fa-home', Archives: '/archives/ || fas fa-archive' },
    CDN: { option: { fontawesome: '/fontawesome/css/all.min.css' } },
  },
  copies: { '/fontawesome/': ['@fortawesome/fontawesome-free@6.3.0'] },
};

export const releases = {
  'hexo-theme-butterfly@4.13.0': hexoTheme('hexo-theme-butterfly@4.13.0', options),
  'hexo-theme-butterfly@5.7.0': hexoTheme('hexo-theme-butterfly@5.7.0', options),
};
