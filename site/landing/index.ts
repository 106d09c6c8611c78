import { find } from '../app/dom.js';
import { addCopyButtons } from '../shell/copy.js';
import { mountShowcase } from './showcase.js';

addCopyButtons();
mountShowcase(find(document, '#showcase'));
