const page = (styles, scripts, start) => `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>formBuilder</title>
  ${styles.map((path) => `<link rel="stylesheet" href="${path}" />`).join('')}
  <body style="margin: 40px auto; max-width: 1100px; font: 14px sans-serif">
    <div id="builder"></div>
    ${scripts.map((path) => `<script src="${path}"></script>`).join('')}
    <script>${start}</script>
  </body>
</html>`;

const copies = { '/jquery/': ['jquery@2.2.4', 'dist'], '/jquery-ui/': ['jquery-ui-dist@1.12.1'] };
const scripts = ['/jquery/jquery.min.js', '/jquery-ui/jquery-ui.min.js', '/form-builder.min.js'];
const FORM = JSON.stringify(
  '<form-template><fields><field type="text" subtype="text" name="name" label="Your name" class="form-control"></field><field type="date" name="due" label="Due date" class="form-control"></field></fields></form-template>',
);

export const releases = {
  'formBuilder@1.24.7': {
    root: 'dist',
    copies,
    index: page(
      ['/form-builder.min.css'],
      scripts,
      `$('#builder').formBuilder({ dataType: 'xml', formData: ${FORM} });`,
    ),
  },
  'formBuilder@3.23.1': {
    root: 'dist',
    copies,
    index: page([], scripts, `$('#builder').formBuilder({ dataType: 'xml', formData: ${FORM} });`),
  },
};
