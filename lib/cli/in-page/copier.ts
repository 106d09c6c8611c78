// Bundled alone as copier.js. The command runs it in a function, so it leaves no global in the page.
import { copyPage as copy } from '../../page-copy/copy-page.js';
import type { Copier } from '../../page-copy/protocol.js';
import { CONCEALING_SHEET, selectorsTo } from './conceal-rules.js';

export { cleanPicture } from '../../page-copy/clean-picture.js';

export const copyPage: Copier['copyPage'] = ({ hide = [], mask = [], ...request }) =>
  JSON.stringify(
    copy({
      ...request,
      hide: [...selectorsTo('hide'), ...hide],
      mask: [...selectorsTo('mask'), ...mask],
      isOwnSheet: (sheet) => CONCEALING_SHEET in sheet,
    }),
  );
