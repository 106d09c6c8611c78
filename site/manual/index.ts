import { foldContentsWhenNarrow } from '../shell/contents.js';
import { addCopyButtons } from '../shell/copy.js';

foldContentsWhenNarrow();
addCopyButtons();
