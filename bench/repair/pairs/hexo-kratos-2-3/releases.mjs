import { hexoTheme } from '../../pages/hexo-page.mjs';

const menu = { Home: '/', Archives: '/archives/' };

export const releases = {
  'hexo-theme-kratos-rebirth@2.1.5': hexoTheme('hexo-theme-kratos-rebirth@2.1.5', {
    // The music player needs a service outside.
    settings: { menu, label: { Home: 'Home', Archives: 'Archives' }, aplayer: { enabled: false } },
    answers: {
      '/config/main.json': {
        site_root: '/',
        createTime: '2024/01/01 00:00:00',
        topNavScrollToggle: true,
        cover: { randomAmount: 1, baseUrl: '/images/thumb/', filenameTemplate: 'thumb_{no}.webp' },
      },
    },
  }),
  'hexo-theme-kratos-rebirth@3.0.1': hexoTheme('hexo-theme-kratos-rebirth@3.0.1', {
    // These widgets, and the notice, are the older release's defaults.
    settings: {
      nav: { items: Object.entries(menu).map(([label, url]) => ({ label, url })) },
      sidebar: { widgets: ['about', 'splitter', 'toc', 'category', 'tagcloud', 'posts'] },
      copyright_notice: { in_page: { enable_at: ['post'] } },
      image: { favicon: '/images/user.svg' },
    },
    answers: {
      '/config.json': {
        uptime: { since: '2024/01/01 00:00:00' },
        copyrightNoticeForCopy: { template: '' },
        topNavScrollToggle: { enable: true },
        viewerjs: {},
      },
    },
  }),
};
