import { find } from '../app/dom.js';
import { foldContentsWhenNarrow } from '../shell/contents.js';
import { addCopyButtons } from '../shell/copy.js';
import { connect, restart } from '../stage/connect.js';

foldContentsWhenNarrow();
addCopyButtons();

const frame = document.querySelector('iframe');
const name = frame?.dataset.example;
if (frame && name) {
  connect(frame).then((stage) => stage.runExample(name));
  find(document, '#run').addEventListener('click', async () => (await restart(frame)).runExample(name));
}
