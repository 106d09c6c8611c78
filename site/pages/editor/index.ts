import { createEditor } from 'footlight/editor';
import { mountApp } from '../../sample-app/app/app.js';
import { find } from '../../sample-app/app/dom.js';
import starter from './starter.tour.json';

function download(text: string): void {
  const href = `data:application/json;charset=utf-8,${encodeURIComponent(text)}`;
  Object.assign(document.createElement('a'), { href, download: 'tour.json' }).click();
}

mountApp(find(document, '#app'));
createEditor({ source: starter, onSave: download });
