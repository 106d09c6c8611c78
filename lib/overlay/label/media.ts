import { html } from '../../dom/elements.js';
import type { Media } from '../types.js';

const VIDEO = /^data:video\/|^[^?#]*\.(mp4|m4v|webm|ogv|mov)($|[?#])/i;

/** With no motion a video waits to be played. It always has controls, so that it can be paused. */
function createVideo({ src, alt }: Media, plays: boolean): HTMLElement {
  const attributes = { controls: '', loop: '', playsinline: '', preload: 'metadata', autoplay: plays && '' };
  const video = html('video', {
    part: 'media',
    ...attributes,
    'aria-label': alt || undefined,
  }) as HTMLVideoElement;
  // The attribute is only read as markup is parsed, and a browser starts no video with sound by itself.
  video.muted = true;
  video.src = src;
  return video;
}

/** A picture or a video. One that fails to load leaves its `alt` as text. */
export function createMedia(media: Media, plays: boolean): HTMLElement {
  const { src, alt } = media;
  const player = VIDEO.test(src) ? createVideo(media, plays) : html('img', { part: 'media', src, alt });
  const frame = html('div', { class: 'media interactive' }, player);
  player.addEventListener('error', () => {
    frame.replaceChildren(html('p', { part: 'media media-alt' }, alt));
    frame.hidden = !alt;
  });
  return frame;
}
