import { centred, hostPage } from '../../pages/host-page.mjs';
import { SILENCE } from '../../pages/silence.mjs';

const answers = { '/captions.vtt': 'WEBVTT\n\n00:00:01.000 --> 00:00:02.000\nHello\n' };
const VIDEO = `<video id="film" controls preload="auto" src="${SILENCE}" style="height: 450px">
      <track kind="captions" srclang="en" label="English" src="/captions.vtt" />
    </video>`;
const page = (markup) => hostPage('Plyr', centred(800), markup);

export const releases = {
  'plyr@1.5.20': {
    root: 'dist',
    answers,
    // This release leaves it to the page to load the icons.
    index: page(`<div id="icons" hidden></div><div class="plyr">${VIDEO}</div>`)(
      ['/plyr.css'],
      ['/plyr.js'],
      "fetch('/sprite.svg').then(async (icons) => { document.querySelector('#icons').innerHTML = await icons.text(); plyr.setup(); });",
    ),
  },
  'plyr@3.8.5': {
    root: 'dist',
    answers,
    index: page(VIDEO)(['/plyr.css'], ['/plyr.js'], "new Plyr('#film', { iconUrl: '/plyr.svg' });"),
  },
};
