const page = (tags, start) => `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>TOAST UI Editor</title>
  ${tags}
  <body style="margin: 20px">
    <div id="editor"></div>
    <script type="module">
      const options = {
        el: document.getElementById('editor'),
        height: '500px',
        previewStyle: 'tab',
        initialEditType: 'markdown',
        initialValue: '# Opening hours\\n\\nThe library is open **every day**.',
        usageStatistics: false,
      };
      ${start}
    </script>
  </body>
</html>`;
/** The newer release leaves ProseMirror to a bundler. An import map takes the bundler's place. */
const MODULES = {
  'orderedmap@2.1.1': 'dist/index.js',
  'prosemirror-commands@1.5.2': 'dist/index.js',
  'prosemirror-history@1.3.2': 'dist/index.js',
  'prosemirror-inputrules@1.2.1': 'dist/index.js',
  'prosemirror-keymap@1.2.2': 'dist/index.js',
  'prosemirror-model@1.19.3': 'dist/index.js',
  'prosemirror-state@1.4.3': 'dist/index.js',
  'prosemirror-transform@1.7.5': 'dist/index.js',
  'prosemirror-view@1.31.7': 'dist/index.js',
  'rope-sequence@1.3.4': 'dist/index.js',
  'w3c-keyname@2.2.8': 'index.js',
};
const imports = Object.fromEntries(
  Object.entries(MODULES).map(([spec, file]) => [spec.split('@')[0], `/${spec}/${file}`]),
);

export const releases = {
  'tui-editor@1.4.10': {
    root: 'dist',
    copies: { '/codemirror/': ['codemirror@5.65.16', 'lib'] },
    index: page(
      `<link rel="stylesheet" href="/codemirror/codemirror.css" />
      <link rel="stylesheet" href="/tui-editor.css" />
      <link rel="stylesheet" href="/tui-editor-contents.css" />
      <script src="/tui-editor-Editor-full.min.js"></script>`,
      'new tui.Editor(options);',
    ),
  },
  '@toast-ui/editor@3.2.2': {
    root: 'dist',
    copies: Object.fromEntries(Object.keys(MODULES).map((spec) => [`/${spec}/`, [spec]])),
    index: page(
      `<link rel="stylesheet" href="/toastui-editor.css" />
      <script type="importmap">${JSON.stringify({ imports })}</script>`,
      `import Editor from '/esm/index.js';
      new Editor(options);`,
    ),
  },
};
