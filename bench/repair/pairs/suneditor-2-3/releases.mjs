import { centred, hostPage } from '../../pages/host-page.mjs';

const page = hostPage(
  'Article editor',
  centred(1100),
  '<textarea id="article"><p>Opening hours</p></textarea>',
);
/** Both have the same buttons. Three of them have another name in each. */
const options = ([block, background, rule]) =>
  JSON.stringify({
    width: '100%',
    height: '300px',
    buttonList: [
      ['undo', 'redo'],
      ['font', 'fontSize', block],
      ['bold', 'underline', 'italic', 'strike', 'removeFormat'],
      ['fontColor', background],
      ['align', rule, 'list', 'table'],
      ['link', 'image', 'video'],
      ['fullScreen', 'codeView', 'preview', 'print'],
    ],
  });

export const releases = {
  'suneditor@2.9.5': {
    root: 'dist',
    index: page(
      ['/css/suneditor.min.css'],
      ['/suneditor.min.js'],
      `SUNEDITOR.create('article', ${options(['formatBlock', 'hiliteColor', 'horizontalRule'])});`,
    ),
  },
  'suneditor@3.3.3': {
    root: 'dist',
    index: page(
      ['/suneditor.min.css'],
      ['/suneditor.min.js'],
      `SUNEDITOR.create(document.querySelector('#article'), { plugins: SUNEDITOR.plugins, ...${options(['blockStyle', 'backgroundColor', 'hr'])} });`,
    ),
  },
};
