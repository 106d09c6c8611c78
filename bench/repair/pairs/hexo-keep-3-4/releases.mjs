import { hexoTheme } from '../../pages/hexo-page.mjs';

const on = { enable: true };
/** The same features are turned on in both, each in its own words. */
const both = { toc: { enable: true, init_open: true }, local_search: on };

export const releases = {
  'hexo-theme-keep@3.4.5': hexoTheme('hexo-theme-keep@3.4.5', {
    settings: { ...both, home_article: { category: on, tag: on }, copyright_info: on },
  }),
  'hexo-theme-keep@4.3.0': hexoTheme('hexo-theme-keep@4.3.0', {
    settings: { ...both, home: { category: true, tag: true }, post: { copyright_info: true } },
  }),
};
