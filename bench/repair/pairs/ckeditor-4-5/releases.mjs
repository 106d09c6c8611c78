const page = (tags, start) => `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>CKEditor</title>
  ${tags}
  <body style="margin: 20px">
    <main><textarea id="text"><p>Dear reader,</p></textarea></main>
    <script>${start}</script>
  </body>
</html>`;
const PLUGINS =
  `Essentials Paragraph Heading Bold Italic Strikethrough RemoveFormat Link List Indent IndentBlock
  BlockQuote Image ImageInsertViaUrl Table HorizontalLine SpecialCharacters SpecialCharactersEssentials
  SourceEditing Style GeneralHtmlSupport PasteFromOffice`.split(/\s+/);
const TOOLBAR = `undo redo | link | insertImage insertTable horizontalLine specialCharacters | sourceEditing |
  bold italic strikethrough removeFormat | numberedList bulletedList outdent indent blockQuote | style heading`;
const CONFIG = {
  toolbar: { items: TOOLBAR.split(/\s+/), shouldNotGroupWhenFull: true },
  style: { definitions: [{ name: 'Marker', element: 'span', classes: ['marker'] }] },
};

export const releases = {
  // The standard preset, as it comes.
  'ckeditor4@4.22.1': {
    index: page('<script src="/ckeditor.js"></script>', "CKEDITOR.replace('text', { versionCheck: false });"),
  },
  // CKEditor 5 has no presets, so it gets each button of that preset that it has.
  'ckeditor5@43.3.1': {
    root: 'dist/browser',
    index: page(
      '<link rel="stylesheet" href="/ckeditor5.css" /><script src="/ckeditor5.umd.js"></script>',
      `const plugins = ${JSON.stringify(PLUGINS)}.map((name) => CKEDITOR[name]);
      CKEDITOR.ClassicEditor.create(document.getElementById('text'), { plugins, ...${JSON.stringify(CONFIG)} });`,
    ),
  },
};
