const jodit = (root, file) => ({
  root,
  index: `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>Jodit</title>
  <link rel="stylesheet" href="/${file}.min.css" />
  <body style="margin: 20px">
    <textarea id="text"><p>Dear reader, your loan is due.</p></textarea>
    <script src="/${file}.min.js"></script>
    <script>new Jodit('#text', { height: 400, sourceEditor: 'area', beautifyHTML: false });</script>
  </body>
</html>`,
});

export const releases = {
  'jodit@3.3.24': jodit('build', 'jodit'),
  'jodit@4.2.27': jodit('es2021', 'jodit.fat'),
};
