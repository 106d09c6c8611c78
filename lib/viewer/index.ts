// Bundled alone as viewer.js, which the command puts in each demo.html.
import styles from '../../styles/viewer.css';
import { html } from '../dom/elements.js';
import { openViewer } from './viewer.js';

const autoplay = new URLSearchParams(location.search).get('autoplay');

document.head.append(html('style', {}, styles));
openViewer(
  JSON.parse(document.getElementById('demo')?.textContent ?? ''),
  autoplay !== null && !/^(0|false)$/.test(autoplay),
);
