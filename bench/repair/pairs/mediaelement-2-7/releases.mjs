import { centred, hostPage } from '../../pages/host-page.mjs';

/** Three seconds of silence, as a WAV file of 8,000 bytes a second. */
const HEADER = Buffer.from(
  '52494646e45d000057415645666d74201000000001000100401f0000401f00000100080064617461c05d0000',
  'hex',
);
const SOUND = `data:audio/wav;base64,${Buffer.concat([HEADER, Buffer.alloc(24000, 128)]).toString('base64')}`;
const OPTIONS = '{ alwaysShowControls: true }';
const answers = { '/captions.vtt': 'WEBVTT\n\n00:00:01.000 --> 00:00:02.000\nHello\n' };
const page = hostPage(
  'MediaElement.js',
  centred(1000),
  `<video id="film" width="640" height="360" preload="auto" src="${SOUND}" type="audio/wav">
      <track kind="subtitles" srclang="en" label="English" src="/captions.vtt" />
    </video>`,
);

export const releases = {
  'mediaelement@2.23.5': {
    root: 'build',
    answers,
    index: page(
      ['/mediaelementplayer.css'],
      ['/jquery.js', '/mediaelement-and-player.js'],
      `new MediaElementPlayer(document.getElementById('film'), ${OPTIONS});`,
    ),
  },
  'mediaelement@7.0.7': {
    root: 'build',
    answers,
    index: page(
      ['/mediaelementplayer.css'],
      ['/mediaelement-and-player.js'],
      `new MediaElementPlayer(document.getElementById('film'), ${OPTIONS});`,
    ),
  },
};
