import { foldContentsWhenNarrow } from '../../shared/contents.js';
import { addCopyButtons } from '../../shared/copy.js';

foldContentsWhenNarrow();
addCopyButtons();
