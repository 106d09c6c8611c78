import { hostPage } from '../../pages/host-page.mjs';

const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="600" height="400"><rect width="600" height="400" fill="tan"/></svg>')}`;
const copies = {
  '/fabric/': ['fabric@1.6.7', 'dist'],
  '/snippet/': ['tui-code-snippet@1.5.2', 'dist'],
  '/picker/': ['tui-color-picker@2.2.6', 'dist'],
};
const page = (scripts, theme) =>
  hostPage('Image editor', 'margin: 0; height: 100vh', '<div id="editor"></div>')(
    ['/picker/tui-color-picker.css', '/dist/tui-image-editor.css'],
    ['/snippet/tui-code-snippet.js', '/picker/tui-color-picker.js', ...scripts, '/dist/tui-image-editor.js'],
    `new tui.ImageEditor('#editor', {
      usageStatistics: false,
      includeUI: { loadImage: { path: '${PICTURE}', name: 'Cover' }, theme: ${theme}, initMenu: location.hash.slice(1) },
    });`,
  );

export const releases = {
  'tui-image-editor@3.2.2': {
    copies,
    index: page(['/fabric/fabric.js', '/examples/js/theme/black-theme.js'], 'blackTheme'),
  },
  'tui-image-editor@3.15.3': { copies, index: page([], '{}') },
};
