import { hostPage } from '../../pages/host-page.mjs';
import { grey } from '../../pages/placeholder.mjs';

const PLUGINS = ['thumbnail', 'autoplay', 'fullscreen', 'zoom', 'share', 'rotate'];
const pictures = ['The reading room', 'The stacks', 'The front desk'].map((subHtml) => ({
  src: grey(1600, 1000),
  thumb: grey(160, 100),
  subHtml,
}));
const options = `dynamic: true, dynamicEl: ${JSON.stringify(pictures)}, hideBarsDelay: 3600000`;
const page = hostPage('lightGallery', 'font: 14px sans-serif', '<div id="gallery"></div>');

export const releases = {
  'lightgallery@1.10.0': {
    root: 'dist',
    copies: { '/jquery/': ['jquery@3.4.1', 'dist'] },
    index: page(
      ['/css/lightgallery.css'],
      ['/jquery/jquery.js', '/js/lightgallery-all.js'],
      `$('#gallery').lightGallery({ ${options} });`,
    ),
  },
  'lightgallery@2.9.0': {
    index: page(
      ['/css/lightgallery-bundle.css'],
      ['/lightgallery.umd.js', ...PLUGINS.map((name) => `/plugins/${name}/lg-${name}.umd.js`)],
      `const plugins = [lgThumbnail, lgAutoplay, lgFullscreen, lgZoom, lgShare, lgRotate];
      lightGallery(document.querySelector('#gallery'), { ${options}, plugins }).openGallery();`,
    ),
  },
};
