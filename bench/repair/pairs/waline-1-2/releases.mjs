import { centred, hostPage } from '../../pages/host-page.mjs';
import { grey } from '../../pages/placeholder.mjs';

const comment = (objectId, nick, text) => ({
  objectId,
  nick,
  comment: `<p>${text}</p>`,
  avatar: grey(80, 80),
  insertedAt: '2021-03-04T12:00:00.000Z',
  createdAt: '2021-03-04T12:00:00.000Z',
  browser: 'Firefox 86',
  os: 'Linux',
  like: 0,
  children: [],
});
const answers = {
  '/comment': {
    page: 1,
    totalPages: 2,
    pageSize: 2,
    count: 3,
    data: [
      comment('1', 'A reader', 'Is the library open on Sundays?'),
      comment('2', 'A visitor', 'Thank you for the new shelves.'),
    ],
  },
  '/emoji/info.json': { name: 'Faces', prefix: '', type: 'png', icon: 'smile', items: [] },
};
const page = hostPage('Waline', centred(800), '<div id="comments"></div>');
const options = "{ el: '#comments', serverURL: location.origin, lang: 'en', emoji: ['/emoji'] }";

export const releases = {
  '@waline/client@1.6.0': {
    root: 'dist',
    answers,
    index: page([], ['/Waline.min.js'], `Waline(${options});`),
  },
  '@waline/client@2.15.8': {
    root: 'dist',
    answers,
    index: page(['/waline.css'], ['/waline.js'], `Waline.init(${options});`),
  },
};
