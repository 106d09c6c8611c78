import { find } from '../../sample-app/app/dom.js';
import { connect, restart } from '../../sample-app/frame/connect.js';
import { foldContentsWhenNarrow } from '../../shared/contents.js';
import { addCopyButtons } from '../../shared/copy.js';

foldContentsWhenNarrow();
addCopyButtons();

const frame = document.querySelector('iframe');
const name = frame?.dataset.example;
if (frame && name) {
  connect(frame).then((app) => app.runExample(name));
  find(document, '#run').addEventListener('click', async () => (await restart(frame)).runExample(name));
}
