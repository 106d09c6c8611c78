import { hostPage } from '../../pages/host-page.mjs';

const schema = {
  type: 'default',
  id: 'loan',
  components: [
    { type: 'text', id: 'heading', text: '# Borrow a book' },
    { type: 'textfield', id: 'title', key: 'title', label: 'Title' },
    { type: 'number', id: 'weeks', key: 'weeks', label: 'Weeks' },
    { type: 'checkbox', id: 'reminder', key: 'reminder', label: 'Send a reminder' },
    { type: 'button', id: 'submit', key: 'submit', label: 'Borrow', action: 'submit' },
  ],
};
const page = hostPage('Form editor', 'margin: 0', '<div id="editor" style="height: 100vh"></div>');
/** With a field selected, so that its properties show. */
const start = `const editor = new FormEditor.FormEditor({ container: document.getElementById('editor') });
  editor.importSchema(${JSON.stringify(schema)}).then(() =>
    setTimeout(() => editor.get('selection').set(editor.get('formFieldRegistry').get('title')), 200));`;
const release = (...styles) => ({
  root: 'dist',
  index: page(
    ['form-js', 'form-js-editor', ...styles].map((name) => `/assets/${name}.css`),
    ['/form-editor.umd.js'],
    start,
  ),
});

export const releases = {
  '@bpmn-io/form-js@0.4.4': release('dragula'),
  '@bpmn-io/form-js@1.23.0': release(),
};
