import { digestOf, readEarlier, refuseIfTaken, withUnixLines } from '../output/ownership.js';

export interface Caption {
  /** Milliseconds into the video. */
  start: number;
  title: string;
  body: string;
}

const timestamp = (milliseconds: number): string => new Date(milliseconds).toISOString().slice(11, 23);

/** A blank line would end a cue, `<` would open a tag, and `-->` would start the next. */
const asCueText = (text: string): string =>
  text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/\s*[\r\n]\s*/g, '\n')
    .trim();

const headerFor = (cues: string): string => `WEBVTT\n\nNOTE Written by Footlight ${digestOf(cues)}\n`;

/** A WebVTT file in which each caption lasts until the next. */
export function toWebVtt(captions: Caption[], end: number): string {
  const cues = captions.flatMap(({ start, title, body }, at) => {
    const text = asCueText(`${title}\n${body}`);
    return text ? `${timestamp(start)} --> ${timestamp(captions[at + 1]?.start ?? end)}\n${text}\n` : [];
  });
  const text = ['', ...cues].join('\n');
  return headerFor(text) + text;
}

/** Refuses if there are captions at a path that somebody has written or edited. */
export async function checkCaptions(path: string): Promise<void> {
  const file = withUnixLines((await readEarlier(path)) ?? '');
  const cues = file.slice(headerFor('').length);
  if (file !== headerFor(cues) + cues) await refuseIfTaken(path);
}
