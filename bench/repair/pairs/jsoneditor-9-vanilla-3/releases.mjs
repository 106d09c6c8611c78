const BOOK = {
  title: 'Orlando',
  year: 1928,
  onLoan: true,
  cover: '#3a7d44',
  subjects: ['novel', 'biography'],
  author: { name: 'Virginia Woolf', born: 1882 },
};
/** The address says which mode the editor opens in. */
const page = (tags, start) => `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>JSON Editor</title>
  ${tags}
  <body style="margin: 20px">
    <div id="editor" style="height: 600px"></div>
    <script type="module">
      const json = ${JSON.stringify(BOOK)};
      const target = document.getElementById('editor');
      const mode = new URLSearchParams(location.search).get('mode');
      ${start}
    </script>
  </body>
</html>`;

export const releases = {
  'jsoneditor@9.10.5': {
    root: 'dist',
    index: page(
      '<link rel="stylesheet" href="/jsoneditor.min.css" /><script src="/jsoneditor.min.js"></script>',
      "new JSONEditor(target, { mode, modes: ['code', 'tree'] }, json);",
    ),
  },
  'vanilla-jsoneditor@3.13.1': {
    index: page(
      '',
      `const { createJSONEditor } = await import('/standalone.js');
      createJSONEditor({ target, props: { mode, content: { json } } });`,
    ),
  },
};
