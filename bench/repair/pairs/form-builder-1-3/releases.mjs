import { centred, hostPage } from '../../pages/host-page.mjs';

const page = hostPage('formBuilder', centred(1100), '<div id="builder"></div>');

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
