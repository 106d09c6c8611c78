import { hostPage } from '../../pages/host-page.mjs';
import { grey } from '../../pages/placeholder.mjs';

const pictures = JSON.stringify(
  ['The reading room', 'The stacks', 'The front desk'].map((title) => ({
    src: grey(2400, 1500),
    w: 2400,
    h: 1500,
    title,
  })),
);
const page = hostPage('PhotoSwipe', 'font: 14px sans-serif', '');

export const releases = {
  // Release 4 leaves its markup to the page. It is taken from the guide in the package.
  'photoswipe@4.1.3': {
    index: page(
      ['/dist/photoswipe.css', '/dist/default-skin/default-skin.css'],
      ['/dist/photoswipe.js', '/dist/photoswipe-ui-default.js'],
      `fetch('/website/documentation/getting-started.md').then((response) => response.text()).then((guide) => {
        document.body.innerHTML = guide.match(/<div class="pswp"[^\`]*/)[0];
        const options = { history: false, timeToIdle: 0 };
        new PhotoSwipe(document.querySelector('.pswp'), PhotoSwipeUI_Default, ${pictures}, options).init();
      });`,
    ),
  },
  'photoswipe@5.4.4': {
    root: 'dist',
    index: page(
      ['/photoswipe.css'],
      ['/umd/photoswipe.umd.min.js'],
      `new PhotoSwipe({ dataSource: ${pictures} }).init();`,
    ),
  },
};
