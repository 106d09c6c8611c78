import { centred, hostPage } from '../../pages/host-page.mjs';

const page = hostPage('Article editor', centred(1000), '<div id="article"><p>Opening hours</p></div>');

export const releases = {
  'froala-editor@1.2.8': {
    copies: { '/jquery/': ['jquery@2.2.4', 'dist'], '/icons/': ['font-awesome@4.7.0'] },
    index: page(
      ['/icons/css/font-awesome.min.css', '/css/froala_editor.min.css', '/css/froala_style.min.css'],
      [
        '/jquery/jquery.min.js',
        '/js/froala_editor.min.js',
        ...[
          'tables',
          'lists',
          'colors',
          'font_family',
          'font_size',
          'video',
          'char_counter',
          'fullscreen',
        ].map((name) => `/js/plugins/${name}.min.js`),
      ],
      "$('#article').editable({ inlineMode: false, height: 300 });",
    ),
  },
  'froala-editor@4.6.2': {
    index: page(
      ['/css/froala_editor.pkgd.min.css'],
      ['/js/froala_editor.pkgd.min.js'],
      "new FroalaEditor('#article', { height: 300 });",
    ),
  },
};
