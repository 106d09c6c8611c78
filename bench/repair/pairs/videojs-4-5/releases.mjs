import { centred, hostPage } from '../../pages/host-page.mjs';
import { SILENCE } from '../../pages/silence.mjs';

const page = hostPage(
  'Video.js',
  centred(800),
  `<video id="film" class="video-js vjs-default-skin" controls preload="auto" width="800" height="450">
      <source type="audio/wav" src="${SILENCE}" />
      <track kind="captions" srclang="en" label="English" src="/captions.vtt" />
    </video>
    <script>HELP_IMPROVE_VIDEOJS = false;</script>`,
);
const videojs = (root) => ({
  root,
  answers: { '/captions.vtt': 'WEBVTT\n\n00:00:01.000 --> 00:00:02.000\nHello\n' },
  // The class shows the controls as they are once the film has been started and paused.
  index: page(
    ['/video-js.css'],
    ['/video.js'],
    "videojs('film', { inactivityTimeout: 0 }).ready(function () { this.addClass('vjs-has-started'); });",
  ),
});

// Unpacking 5.20.5 makes tar write more warnings than the fetch has room for.
export const releases = { 'video.js@4.12.15': videojs('dist/video-js'), 'video.js@5.20.4': videojs('dist') };
