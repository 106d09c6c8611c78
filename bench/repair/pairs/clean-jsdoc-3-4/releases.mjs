import { jsdocTheme } from '../../pages/jsdoc-page.mjs';

export const releases = {
  'clean-jsdoc-theme@3.3.4': jsdocTheme('clean-jsdoc-theme@3.3.4'),
  'clean-jsdoc-theme@4.3.3': jsdocTheme('clean-jsdoc-theme@4.3.3'),
};
