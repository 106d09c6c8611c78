import type { Job } from '../job.js';
import { sourceOf } from '../sources.js';
import type { Sight } from './sight.js';

export const GREY = '#b9b9b9';

const plain = (fill: string): string =>
  `data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg"><rect width="100%" height="100%" fill="${fill}"/></svg>`,
  )}`;

const EMPTY = plain('none');

/** These become an `img`. Where no script may run, a canvas is not drawn and a video has controls. */
export const STILLS = ['canvas', 'video', 'audio', 'object', 'embed'];

/** The attribute that tells the copy's rules what such an `img` was. */
export const WAS = 'data-fl-was';

/** Nothing, if the page may not read the pixels. */
function pixelsOf(source: HTMLCanvasElement | HTMLVideoElement | HTMLImageElement): string | undefined {
  const { videoWidth, videoHeight, naturalWidth, naturalHeight } = source as HTMLVideoElement &
    HTMLImageElement;
  const canvas = document.createElement('canvas');
  canvas.width = videoWidth ?? naturalWidth ?? source.width;
  canvas.height = videoHeight ?? naturalHeight ?? source.height;
  if (!canvas.width || !canvas.height) return EMPTY;
  try {
    const empty = canvas.toDataURL();
    canvas.getContext('2d')?.drawImage(source, 0, 0);
    const pixels = canvas.toDataURL();
    return pixels === empty ? EMPTY : pixels;
  } catch {
    return undefined;
  }
}

function addressOf(element: Element, job: Job): string | undefined {
  if (element.localName === 'img') {
    const image = element as HTMLImageElement;
    // The app may have let go of a blob by now.
    return image.currentSrc.startsWith('blob:') ? pixelsOf(image) : image.currentSrc;
  }
  if (element.localName === 'input') return (element as HTMLInputElement).src;
  if (element.localName === 'canvas') {
    const pixels = pixelsOf(element as HTMLCanvasElement);
    if (!pixels) job.warn('A canvas with a picture from another origin', 'A grey box is in its place.');
    if (pixels === EMPTY)
      job.warnings.add(
        'A canvas was empty when it was read. If WebGL draws it, it needs preserveDrawingBuffer.',
      );
    return pixels;
  }
  if (element.localName === 'video') {
    const video = element as HTMLVideoElement;
    job.warn(`A video${sourceOf(video.currentSrc)}`, 'A still picture or a grey box is in its place.');
    if (video.poster && !video.played.length) return video.poster;
    return video.videoWidth ? pixelsOf(video) : undefined;
  }
  job.warn(`An <${element.localName}> element`, 'A grey box is in its place.');
  return undefined;
}

/** The attributes that show a picture, or what stands in for it. */
export function copyPicture(element: Element, sight: Sight, job: Job): Record<string, string> {
  if (!sight.isSeen) return { src: job.nameFile(EMPTY) };
  if (sight.isMasked) return { src: job.nameFile(plain(GREY)) };
  const { naturalWidth, complete, alt } = element as HTMLImageElement;
  // A broken picture shows its words. One that is lazy shows nothing yet.
  if (naturalWidth === 0) return complete && alt ? { src: 'data:,', alt } : { src: job.nameFile(EMPTY) };
  return { src: job.nameFile(addressOf(element, job) ?? plain(GREY)) };
}
