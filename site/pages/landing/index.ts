import { find } from '../../sample-app/app/dom.js';
import { addCopyButtons } from '../../shared/copy.js';
import { mountShowcase } from './showcase.js';

addCopyButtons();
mountShowcase(find(document, '#showcase'));
