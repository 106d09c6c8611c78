import { createEditor } from 'footlight/editor';
import { mountApp } from '../../sample-app/app/app.js';
import { find } from '../../sample-app/app/dom.js';
import { handOver } from '../playground/draft.js';
import { keepTour, loadTour } from './kept-tour.js';
import starter from './starter.tour.json';
import { withoutThisPage } from './without-this-page.js';

function save(text: string): void {
  const href = `data:application/json;charset=utf-8,${encodeURIComponent(withoutThisPage(text))}`;
  Object.assign(document.createElement('a'), { href, download: 'tour.json' }).click();
  keepTour(text);
}

mountApp(find(document, '#app'));
const editor = createEditor({ source: loadTour() ?? starter, onSave: save, onOpen: keepTour });
find(document, '#to-playground').addEventListener('click', () => {
  location.assign(`../playground/index.html${handOver(withoutThisPage(editor.text))}`);
});
