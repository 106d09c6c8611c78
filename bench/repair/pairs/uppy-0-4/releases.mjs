/** With `?files` in the address, two files are chosen already. */
const uppy = (create, server) => ({
  root: 'dist',
  index: `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>Uppy</title>
  <link rel="stylesheet" href="/uppy.min.css" />
  <body style="margin: 20px">
    <div id="uploader"></div>
    <script src="/uppy.min.js"></script>
    <script>
      const uppy = ${create}({ autoProceed: false });
      const metaFields = [{ id: 'caption', name: 'Caption' }];
      uppy.use(Uppy.Dashboard, { target: '#uploader', inline: true, note: 'Up to 5 MB each', metaFields });
      for (const source of ['GoogleDrive', 'Dropbox', 'Instagram'])
        uppy.use(Uppy[source], { target: Uppy.Dashboard, ${server}: location.origin });
      uppy.use(Uppy.Webcam, { target: Uppy.Dashboard });
      uppy.use(Uppy.XHRUpload, { endpoint: '/upload' });
      uppy.run?.();
      if (location.search === '?files')
        for (const name of ['minutes.txt', 'loans.txt'])
          uppy.addFile({ name, type: 'text/plain', data: new Blob([name.repeat(300)], { type: 'text/plain' }) });
    </script>
  </body>
</html>`,
});

export const releases = {
  'uppy@0.22.5': uppy('Uppy.Core', 'host'),
  'uppy@4.18.0': uppy('new Uppy.Uppy', 'companionUrl'),
};
