import { grey } from '../../pages/placeholder.mjs';

const author = {
  name: 'The desk',
  slug: 'blog-author',
  avatar: grey(120, 120),
  link: '/',
  description: 'What is new at the library.',
  socials: {},
};
const group = (kind) => (name) => ({ name, slug: name, count: 2, path: `api/${kind}/${name}.json` });
const categories = ['Loans', 'Catalogue'].map(group('categories'));
const tags = ['rules', 'members'].map(group('tags'));
const posts = [
  'Longer loans',
  'A new catalogue',
  'Summer hours',
  'The reading room',
  'Lost cards',
  'Large print',
].map((title, at) => ({
  title,
  uid: `post-${at}`,
  slug: title.toLowerCase().replaceAll(' ', '-'),
  date: `2024-0${7 - at}-15T10:00:00Z`,
  updated: `2024-0${7 - at}-15T10:00:00Z`,
  cover: grey(600, 400),
  text: 'Here is what changes at the desk this month.',
  count_time: { symbolsCount: 120, symbolsTime: '1 mins.' },
  categories: [categories[at % 2]],
  tags: [tags[at % 2]],
  author,
  feature: at < 3,
}));
const headings = ['Changes', 'Questions'];
const article = {
  ...posts[4],
  prev_post: posts[3],
  next_post: posts[5],
  content: headings
    .map((text) => `<h2 id="${text}">${text}</h2><p>Ask at the desk, or look in the catalogue.</p>`)
    .join(''),
  toc: `<ol class="toc">${headings.map((text) => `<li class="toc-item toc-level-2"><a class="toc-link" href="#${text}"><span class="toc-text">${text}</span></a></li>`).join('')}</ol>`,
};
const site = {
  subtitle: 'Library notes',
  author: 'The desk',
  nick: 'Library',
  description: author.description,
  language: 'en',
  multi_language: true,
  logo: author.avatar,
  avatar: author.avatar,
};

// The plugin adds lodash. The newer release imports a client for comments, which are turned off here.
const imports = {
  'https://unpkg.com/@waline/client@v2/dist/waline.mjs':
    'data:text/javascript,export let init, pageviewCount, commentCount, RecentComments',
};
const INJECTED = `<script type="importmap">${JSON.stringify({ imports })}</script><script src="/lodash/lodash.min.js"></script>`;

/** The theme is an app, which reads what a Hexo plugin writes. */
const release = (spec) => ({
  routes: { '/': '/layout/index.ejs', '/post/lost-cards': '/layout/index.ejs' },
  copies: { '/static/': [spec, 'source/static'], '/lodash/': ['lodash@4.17.21'] },
  links: { '<head>': `<head>${INJECTED}` },
  answers: {
    '/api/site.json': {
      title: site.subtitle,
      theme_config: {
        site,
        menu: { About: true, Tags: true, Archives: true },
        theme: { dark_mode: true, profile_shape: 'diamond', feature: true },
        socials: { github: 'https://example.com/library' },
        site_meta: { cdn: 'en' },
        busuanzi: { enable: false },
        version: spec.split('@')[1],
      },
    },
    '/api/features.json': posts.slice(0, 3),
    '/api/posts/1.json': { total: 3, pageSize: 12, pageCount: 1, data: posts.slice(3) },
    '/api/categories.json': categories,
    '/api/tags.json': tags,
    '/api/statistic.json': { posts: 6, categories: 2, tags: 2, wordCount: 720 },
    '/api/authors/blog-author.json': { ...author, categories: 2, tags: 2, word_count: 720, post_list: posts },
    '/api/articles/lost-cards.json': article,
    '/api/search.json': [],
  },
});

export const releases = {
  'hexo-theme-aurora@1.5.5': release('hexo-theme-aurora@1.5.5'),
  'hexo-theme-aurora@2.5.3': release('hexo-theme-aurora@2.5.3'),
};
