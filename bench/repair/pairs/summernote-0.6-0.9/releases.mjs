import { hostPage } from '../../pages/host-page.mjs';

const page = hostPage(
  'Summernote',
  'margin: 40px auto; max-width: 1100px',
  '<div id="note"><p>Dear reader,</p></div>',
);

const copies = { '/jquery/': ['jquery@2.2.4', 'dist'], '/bootstrap/': ['bootstrap@3.4.1', 'dist'] };
const styles = ['/bootstrap/css/bootstrap.min.css', '/summernote.css'];
const scripts = ['/jquery/jquery.min.js', '/bootstrap/js/bootstrap.min.js', '/summernote.js'];
const start = "$('#note').summernote({ height: 300 });";

export const releases = {
  'summernote@0.6.16': {
    root: 'dist',
    copies: { ...copies, '/icons/': ['font-awesome@4.7.0'] },
    index: page([...styles, '/icons/css/font-awesome.min.css'], scripts, start),
  },
  'summernote@0.9.1': { root: 'dist', copies, index: page(styles, scripts, start) },
};
