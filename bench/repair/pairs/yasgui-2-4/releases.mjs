const page = (style, script, start) => `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>Yasgui</title>
  <link rel="stylesheet" href="${style}" />
  <body style="font-family: sans-serif">
    <div id="yasgui"></div>
    <script src="${script}"></script>
    <script>
      const element = document.getElementById('yasgui');
      const endpoint = location.origin + '/sparql';
      ${start}
    </script>
  </body>
</html>`;

const answers = {
  '/sparql': {
    head: { vars: ['sub', 'pred', 'obj'] },
    results: {
      bindings: ['Emma', 'Middlemarch', 'Ulysses'].map((title, at) => ({
        sub: { type: 'uri', value: `http://example.org/book/${at + 1}` },
        pred: { type: 'uri', value: 'http://www.w3.org/2000/01/rdf-schema#label' },
        obj: { type: 'literal', value: title },
      })),
    },
  },
};

export const releases = {
  'yasgui@2.7.29': {
    root: 'dist',
    answers,
    index: page(
      '/yasgui.min.css',
      '/yasgui.bundled.min.js',
      `YASGUI(element, { yasqe: { sparql: { endpoint } } }).current().query();`,
    ),
  },
  '@triply/yasgui@4.2.28': {
    root: 'build',
    answers,
    index: page(
      '/yasgui.min.css',
      '/yasgui.min.js',
      `new Yasgui(element, { requestConfig: { endpoint } }).getTab().query();`,
    ),
  },
};
