import { findMarked } from '../page-copy/show-copy.js';
import { areaOf, type Box, heightOf, intersect, project, widthOf } from '../target/measure/box.js';
import { clipsOf } from '../target/measure/clips.js';
import { insideOf } from '../target/measure/measure.js';
import { litBoxOf } from '../target/measure/region.js';
import type { Region } from '../target/types.js';

export const markedIn = ({ contentDocument }: HTMLIFrameElement, mark: string | undefined): Element[] =>
  contentDocument && mark !== undefined ? findMarked(contentDocument, mark) : [];

/** What can be seen of an element of a copy, in the copy's own pixels. Where the camera is makes no difference. */
export function boxInCopy(frame: HTMLIFrameElement, element: Element, region?: Region): Box | undefined {
  const whole = litBoxOf(element, region);
  if (!whole) return;
  const seen = clipsOf(element, !!region)
    .filter((clip) => clip.element.ownerDocument !== document)
    .reduce((box, clip) => intersect(box, clip.box()), whole);
  const unit = insideOf(frame, { left: 0, top: 0, right: 1, bottom: 1 });
  const [across, down] = [1 / widthOf(unit), 1 / heightOf(unit)];
  return areaOf(seen) ? project(seen, across, down, -unit.left * across, -unit.top * down) : undefined;
}
