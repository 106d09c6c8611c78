import { centred, hostPage } from '../../pages/host-page.mjs';
import { SILENCE } from '../../pages/silence.mjs';

const page = hostPage(
  'Flowplayer',
  centred(800),
  '<div style="background: #444"><div id="player"></div></div>',
);
const options = {
  chromecast: false,
  clip: {
    title: 'A tour of the library',
    sources: [{ type: 'video/webm', src: SILENCE }],
    subtitles: [{ kind: 'subtitles', srclang: 'en', label: 'English', src: '/captions.vtt' }],
  },
};
// The controls show while the pointer is over the player, so its class for that is set.
const player = (skin) => ({
  root: 'dist',
  answers: { '/captions.vtt': 'WEBVTT\n\n00:00:01.000 --> 00:00:02.000\nHello\n' },
  index: page(
    [skin],
    ['/flowplayer.js'],
    `flowplayer('#player', ${JSON.stringify(options)});
    setTimeout(() => document.querySelector('#player').classList.replace('is-mouseout', 'is-mouseover'), 300);`,
  ),
});

export const releases = {
  'flowplayer@6.0.5': player('/skin/functional.css'),
  'flowplayer@7.2.7': player('/skin/skin.css'),
};
