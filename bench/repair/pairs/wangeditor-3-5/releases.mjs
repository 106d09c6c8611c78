import { centred, hostPage } from '../../pages/host-page.mjs';

const page = hostPage(
  'wangEditor',
  centred(1000),
  `<div id="bar" style="border: 1px solid #ccc"></div>
    <div id="text" style="border: 1px solid #ccc; height: 300px"></div>`,
);

export const releases = {
  'wangeditor@3.1.1': {
    root: 'release',
    index: page(
      [],
      ['/wangEditor.min.js'],
      `const editor = new wangEditor('#bar', '#text');
      editor.create();
      editor.txt.html('<p>Dear reader,</p>');`,
    ),
  },
  '@wangeditor/editor@5.1.23': {
    root: 'dist',
    index: page(
      ['/css/style.css'],
      ['/index.js'],
      `wangEditor.i18nChangeLanguage('en');
      const editor = wangEditor.createEditor({ selector: '#text', html: '<p>Dear reader,</p>' });
      wangEditor.createToolbar({ editor, selector: '#bar' });`,
    ),
  },
};
