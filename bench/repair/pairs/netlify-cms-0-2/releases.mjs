const fields = [
  { label: 'Title', name: 'title', widget: 'string' },
  { label: 'Featured', name: 'featured', widget: 'boolean' },
  { label: 'Body', name: 'body', widget: 'markdown' },
];
const CONFIG = {
  backend: { name: 'test-repo', login: false },
  load_config_file: false,
  media_folder: 'uploads',
  collections: [
    { name: 'posts', label: 'Posts', folder: 'posts', create: true, fields },
    { name: 'events', label: 'Events', folder: 'events', create: true, fields },
  ],
};
const entry = (title) => ({ content: `---\ntitle: ${title}\nfeatured: true\n---\n\nDear reader,\n` });
const FILES = {
  posts: { 'hours.md': entry('New opening hours'), 'sale.md': entry('The summer book sale') },
  events: { 'club.md': entry('Reading club') },
};
/** The test backend keeps its files in the page, and the user is signed in already. */
const page = (tags) => `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>Content Manager</title>
  <body>
    <script>
      window.repoFiles = ${JSON.stringify(FILES)};
      localStorage['netlify-cms-user'] = '{ "backendName": "test-repo", "email": "ada@example.com" }';
    </script>
    ${tags}
  </body>
</html>`;

export const releases = {
  'netlify-cms@0.7.6': {
    root: 'dist',
    answers: { '/config.yml': CONFIG },
    index: page('<link rel="stylesheet" href="/cms.css" /><script src="/cms.js"></script>'),
  },
  'netlify-cms@2.10.192': {
    root: 'dist',
    index: page(`<script>window.CMS_MANUAL_INIT = true;</script>
    <script src="/netlify-cms.js"></script>
    <script>initCMS({ config: ${JSON.stringify(CONFIG)} });</script>`),
  },
};
