import { centred, hostPage } from '../../pages/host-page.mjs';

const page = hostPage('Article editor', centred(1200), '<div id="article">Opening hours</div>');
const START = "new Vditor('article', { lang: 'en_US', height: 400, cdn: location.origin });";

export const releases = {
  'vditor@1.10.11': { index: page(['/dist/index.classic.css'], ['/dist/index.min.js'], START) },
  'vditor@4.0.0': { index: page(['/dist/index.css'], ['/dist/index.min.js'], START) },
};
